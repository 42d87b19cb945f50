// The state that the parts of the set-up form share: the draft, its faults, and what follows from it.
import type { Faults, Spelling } from '@renderer/ui/reader'
import { useSettledFaults, useSpelling, useUndoOffer } from '@renderer/ui/typed-form'
import { eachRepeat } from '@shared/model/rules'
import type { Condition, Setup } from '@shared/model/system'
import {
  computed,
  inject,
  provide,
  ref,
  shallowRef,
  type ComputedRef,
  type InjectionKey,
  type Ref,
} from 'vue'
import { fittedIn } from './components'
import { blankDraft, crewOf, isBlank, toDraft, type SetupDraft, type SubsystemDraft } from './draft'
import { readCrew, readHeading, readStock, readSubsystem } from './read-draft'

export interface Editor {
  draft: Ref<SetupDraft>
  spelling: ComputedRef<Spelling>
  /** The components' state now, for a system that exists. */
  condition?: () => Condition
  /** Empty fields count as faults only once saving has been tried. */
  tried: Ref<boolean>
  dirty: ComputedRef<boolean>
  crews: ComputedRef<string[]>
  parts: ComputedRef<string[]>
  /** What Spares holds, by part. */
  inStock: Ref<Map<string, number>>
  newParts: ComputedRef<string[]>
  /** The new parts that this row is the first to name. */
  partsNewIn(row: SubsystemDraft): string[]
  faultsOf(row: SubsystemDraft): Faults
  /** The set-up and the opening stock of its new parts, if nothing is at fault. */
  read(): { setup: Setup; stock: Map<string, number> } | undefined
  reset(setup?: Setup): void
  /** The offer lapses with the next one, and when the draft is saved, discarded or left. */
  offerUndo(message: string, undo: () => unknown): void
}

const EDITOR: InjectionKey<Editor> = Symbol('set-up editor')

/** Works a value out again only for the row that has changed. */
function perRow<Value>(work: (row: SubsystemDraft) => Value): (row: SubsystemDraft) => Value {
  const cache = new WeakMap<SubsystemDraft, ComputedRef<Value>>()
  return (row) => {
    const cached = cache.get(row) ?? computed(() => work(row))
    cache.set(row, cached)
    return cached.value
  }
}

function partsOf(row: SubsystemDraft): string[] {
  const actions = [row, ...fittedIn(row)].flatMap((owner) => owner.actions ?? [])
  return actions.map(({ part }) => part.trim()).filter(Boolean)
}

const rowText = (row: SubsystemDraft): string =>
  isBlank(row) ? '' : JSON.stringify({ ...row, components: fittedIn(row) })

const draftText = ({ subsystems, crews, stock, ...heading }: SetupDraft, textOf: typeof rowText): string =>
  JSON.stringify([heading, [...crews], [...stock]]) + subsystems.map(textOf).join('')

export function provideEditor(initial?: Setup, condition?: () => Condition): Editor {
  const spelling = useSpelling()
  const draft = ref(blankDraft())
  const savedText = ref('')
  const tried = ref(false)
  const inStock = shallowRef(new Map<string, number>())

  const { offerUndo, withdrawUndo } = useUndoOffer()

  function reset(setup?: Setup): void {
    withdrawUndo()
    const fresh = setup ? toDraft(setup, spelling.value.locale) : blankDraft()
    savedText.value = draftText(fresh, rowText)
    draft.value = fresh
    tried.value = false
  }
  reset(initial)

  const cachedText = perRow(rowText)
  const cachedParts = perRow(partsOf)
  const cachedBlank = perRow(isBlank)
  const readingOf = perRow((row) => readSubsystem(row, spelling.value))

  const rows = computed(() => draft.value.subsystems.filter((row) => !cachedBlank(row)))
  const crews = computed(() => [...new Set(rows.value.map(crewOf))])
  const parts = computed(() => [...new Set(rows.value.flatMap(cachedParts))])
  const newParts = computed(() => parts.value.filter((part) => !inStock.value.has(part)))
  const firstToName = computed(
    () => new Map(rows.value.toReversed().flatMap((row) => cachedParts(row).map((part) => [part, row.id]))),
  )
  const partsNewIn = (row: SubsystemDraft): string[] =>
    [...new Set(cachedParts(row))].filter(
      (part) => !inStock.value.has(part) && firstToName.value.get(part) === row.id,
    )
  const repeated = computed(() => {
    const named = rows.value.filter(({ name }) => name.trim())
    const ids = new Set<string>()
    eachRepeat(
      named.map(({ name }) => name.trim()),
      (index) => ids.add(named[index].id),
    )
    return ids
  })

  function faultsOf(row: SubsystemDraft): Faults {
    // With no subsystem at all, the first row says what one needs.
    if (cachedBlank(row) && (rows.value.length > 0 || row !== draft.value.subsystems[0])) return new Map()
    const { faults } = readingOf(row)
    return repeated.value.has(row.id)
      ? new Map([['name', 'another subsystem has this name'], ...faults])
      : faults
  }

  function read(): ReturnType<Editor['read']> {
    const heading = readHeading(draft.value, spelling.value).value
    if (!heading || rows.value.length === 0 || repeated.value.size > 0) return undefined
    const subsystems = rows.value.flatMap((row) => readingOf(row).value ?? [])
    const people = readEach(
      crews.value,
      (crew) => readCrew(draft.value.crews.get(crew), spelling.value).value,
    )
    const stock = readEach(
      newParts.value,
      (part) => readStock(draft.value.stock.get(part), spelling.value).value,
    )
    if (subsystems.length < rows.value.length || !people || !stock) return undefined
    const staffed = [...people].filter(([crew]) => draft.value.crews.has(crew))
    return { setup: { ...heading, subsystems, crews: Object.fromEntries(staffed) }, stock }
  }

  const dirty = computed(() => draftText(draft.value, cachedText) !== savedText.value)
  const editor = {
    draft,
    spelling,
    condition,
    tried,
    dirty,
    crews,
    parts,
    inStock,
    newParts,
    partsNewIn,
    faultsOf,
    read,
    reset,
    offerUndo,
  }
  provide(EDITOR, editor)
  return editor
}

/** Every name with its value, or nothing if one of them has none. */
function readEach<Value>(
  names: string[],
  read: (name: string) => Value | undefined,
): Map<string, Value> | undefined {
  const values = new Map<string, Value>()
  for (const name of names) {
    const value = read(name)
    if (value === undefined) return undefined
    values.set(name, value)
  }
  return values
}

export const useEditor = (): Editor => inject(EDITOR) as Editor

export const useShownFaults = (faults: () => Faults): ComputedRef<Faults> =>
  useSettledFaults(faults, useEditor().tried)
