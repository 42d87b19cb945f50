// A study while it is on screen: what is typed, the answer that follows it, and its saved versions.
import { call } from '@renderer/core'
import { createSearch, type Search } from '@renderer/search/search'
import { useLeaveGuard } from '@renderer/ui/leave-guard'
import type { Faults, Reading, Spelling } from '@renderer/ui/reader'
import { useSettledFaults, useSpelling, useUndoOffer, type OfferUndo } from '@renderer/ui/typed-form'
import { isDesign, type Solved, type Study } from '@shared/studies/study'
import { computed, nextTick, onScopeDispose, ref, watch, type ComputedRef, type Ref } from 'vue'
import type { Opened } from './opening'

export interface Session<Answer extends Solved = Solved> {
  /** The faults to show now. */
  faults: ComputedRef<Faults>
  tried: Ref<boolean>
  /** What was typed has been no whole study for more than a moment. */
  incomplete: Ref<boolean>
  /** The study, for as long as only its name or the user's own design changes. */
  question: ComputedRef<Answer['study'] | undefined>
  /** The answer to what is typed or, for a moment, the one before. */
  solved: ComputedRef<Answer | undefined>
  search: Omit<Search<Study, Solved>, 'start' | 'cancel'> & { again(): void }
  dirty: ComputedRef<boolean>
  /** Waits for the answer to what is typed, if there will be one. `markSaved` says that this much is kept. */
  settled(): Promise<{ solved: Answer; markSaved(): void } | undefined>
  offerUndo: OfferUndo
}

const FIRST_SECONDS = 10
const LONGER_SECONDS = 600
const PAUSE_MS = 600

const gistOf = (study: Study | undefined): string | undefined =>
  JSON.stringify(study && { ...study, name: '' }, (key, value) => (key.startsWith('own') ? undefined : value))

/** A longer search starts afresh, so if it is stopped early it may know less than the one before. */
function knowsMore(known: Solved, heard: Solved): boolean {
  if (known.kind === 'rates' || heard.kind === 'rates' || heard.result.status === 'optimal') return false
  const availability = ({ result }: typeof known): number => (isDesign(result) ? result.availability : 0)
  return availability(known) > availability(heard)
}

export function useSession<Answer extends Solved, Draft>(
  opened: Opened,
  draft: Draft,
  read: (draft: Draft, spelling: Spelling) => Reading<Answer['study']>,
): Session<Answer> {
  const spelling = useSpelling()
  const tried = ref(false)
  const reading = computed(() => read(draft, spelling.value))
  const question = computed<Answer['study'] | undefined>((last) =>
    gistOf(last) === gistOf(reading.value.value) ? last : reading.value.value,
  )

  let seconds = FIRST_SECONDS
  const { start, cancel, ...search } = createSearch<Study, Solved>(
    (study, options) => call('study.solve', { study, seconds }, options),
    knowsMore,
  )
  function ask(limit: number): void {
    seconds = limit
    if (question.value) void start(question.value)
    else cancel()
  }
  if (opened.solved && question.value) search.answer.value = { input: question.value, output: opened.solved }
  else ask(FIRST_SECONDS)
  watch(question, () => ask(FIRST_SECONDS))
  onScopeDispose(cancel)

  const current = computed(() => {
    const { answer } = search
    if (!answer.value || answer.value.input !== question.value) return undefined
    return { ...answer.value.output, study: reading.value.value } as Answer
  })
  const latest = computed<Answer | undefined>((last) => current.value ?? last)

  const incomplete = ref(!question.value)
  watch(question, (now, _, onCleanup) => {
    if (now) incomplete.value = false
    const pause = window.setTimeout(() => (incomplete.value = !now), PAUSE_MS)
    onCleanup(() => window.clearTimeout(pause))
  })
  const outdated = computed(() => incomplete.value || search.slow.value || search.error.value !== undefined)
  const solved = computed(() => (current.value || !outdated.value ? latest.value : undefined))

  const typed = computed(() => JSON.stringify(draft))
  const saved = ref(typed.value)
  const dirty = computed(() => typed.value !== saved.value)
  useLeaveGuard(dirty)

  async function settled(): ReturnType<Session<Answer>['settled']> {
    const waiting = (): boolean => !current.value && search.running.value
    await nextTick()
    while (waiting()) await new Promise((changed) => watch(waiting, changed, { once: true }))
    const text = typed.value
    return current.value && { solved: current.value, markSaved: () => (saved.value = text) }
  }

  return {
    faults: useSettledFaults(() => reading.value.faults, tried),
    tried,
    incomplete,
    question,
    solved,
    search: { ...search, again: () => ask(LONGER_SECONDS) },
    dirty,
    settled,
    offerUndo: useUndoOffer().offerUndo,
  }
}
