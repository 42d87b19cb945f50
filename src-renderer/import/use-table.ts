import { useTask } from '@renderer/ui/errors'
import type { FileData } from '@shared/api/method'
import type { ErrorData } from '@shared/errors'
import { IGNORE, type TableChoices } from '@shared/model/table'
import { computed, onScopeDispose, ref, shallowRef, watch, type Ref, type ShallowRef } from 'vue'

interface TableInHand<Reading> {
  file: ShallowRef<FileData | undefined>
  choices: ShallowRef<TableChoices>
  /** The last answer. While `busy`, it is for an earlier input. */
  reading: ShallowRef<Reading | undefined>
  busy: Ref<boolean>
  error: Ref<ErrorData | undefined>
  choose(choice: TableChoices): void
  /** Forgets every choice. */
  reset(): void
  refresh(): Promise<void>
  /** Reads again once typing pauses, and is `busy` from now on. */
  refreshSoon(): void
}

const TYPING_PAUSE_MS = 250

/** A field has one column, and another sheet or header row has other columns. */
function withChoice(choices: TableChoices, choice: TableChoices): TableChoices {
  if ('sheet' in choice) return choice
  if ('headerRow' in choice) return { ...choices, ...choice, columns: undefined }
  const moved = Object.values(choice.columns ?? {}).filter((field) => field !== IGNORE)
  const kept = Object.entries(choices.columns ?? {}).filter(([, field]) => !moved.includes(field))
  return { ...choices, ...choice, columns: { ...Object.fromEntries(kept), ...choice.columns } }
}

/** A file with the user's choices about it, read again whenever either changes. A stale answer is dropped. */
export function useTable<Reading>(
  read: (input: { file: FileData; choices: TableChoices }) => Promise<Reading | undefined>,
): TableInHand<Reading> {
  const file = shallowRef<FileData>()
  const choices = shallowRef<TableChoices>({})
  const reading = shallowRef<Reading>()
  const { busy: asking, error, run } = useTask()
  const waiting = ref(false)
  let latest = 0
  let pause: number | undefined

  async function refresh(): Promise<void> {
    const mine = ++latest
    window.clearTimeout(pause)
    waiting.value = false
    const answer = await run(async () => file.value && read({ file: file.value, choices: choices.value }))
    if (mine === latest) reading.value = answer
  }

  function refreshSoon(): void {
    window.clearTimeout(pause)
    waiting.value = file.value !== undefined
    pause = window.setTimeout(refresh, TYPING_PAUSE_MS)
  }

  function reset(): void {
    reading.value = undefined
    choices.value = {}
  }

  watch(file, reset)
  watch(choices, refresh)
  onScopeDispose(() => window.clearTimeout(pause))
  const choose = (choice: TableChoices): void => {
    choices.value = withChoice(choices.value, choice)
  }
  const busy = computed(() => asking.value || waiting.value)
  return { file, choices, reading, busy, error, choose, reset, refresh, refreshSoon }
}
