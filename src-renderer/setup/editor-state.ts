// The state that the parts of the set-up form share: the draft, its faults, and what follows from it.
import type { Faults, Spelling } from '@renderer/ui/reader'
import type { useUndoOffer } from '@renderer/ui/typed-form'
import { eachRepeat } from '@shared/model/rules'
import type { Condition, Setup } from '@shared/model/system'
import { computed, ref, shallowRef, type ComputedRef, type Ref } from 'vue'
import { partsNamedBy } from './action-draft'
import { blocksState, type BlocksState } from './blocks/state'
import { holdersIn } from './blocks/tree'
import { actionsOf, fittedIn } from './components'
import { blankDraft, isBlank, toDraft, type BlockDraft, type SetupDraft, type SubsystemDraft } from './draft'
import { crewOf } from './draft-values'
import { perRow } from './per-row'
import { readCrew, readHeading, readStock, readSubsystem } from './read-draft'
import { teamOfTask, teamsIn, type Team } from './staffing'
import { tasksState, type TasksState } from './tasks/state'
import { isBlankTask } from './tasks/task-draft'

export interface Editor extends BlocksState, TasksState {
  draft: Ref<SetupDraft>
  spelling: ComputedRef<Spelling>
  /** The components' state now, for a system that exists. */
  condition?: () => Condition
  /** Empty fields count as faults only once saving has been tried. */
  tried: Ref<boolean>
  dirty: ComputedRef<boolean>
  /** The rows in which something is typed. */
  rows: ComputedRef<SubsystemDraft[]>
  crews: ComputedRef<string[]>
  /** Nothing while it cannot be read. */
  sizeOfCrew(crew: string): number | undefined
  teams: ComputedRef<Team[]>
  parts: ComputedRef<string[]>
  /** What Spares holds, by part. */
  inStock: Ref<Map<string, number>>
  newParts: ComputedRef<string[]>
  /** The new parts that this row is the first to name. */
  partsNewIn(row: SubsystemDraft): string[]
  faultsOf(row: SubsystemDraft): Faults
  /** The first top-level block that a subsystem is in. */
  holderOf(row: SubsystemDraft): BlockDraft | undefined
  /** Whether its components stand in blocks one by one. */
  isPlaced(row: SubsystemDraft): boolean
  /** The set-up and the opening stock of its new parts, if nothing is at fault. */
  read(): { setup: Setup; stock: Map<string, number> } | undefined
  reset(setup?: Setup): void
  /** The offer lapses with the next one, and when the draft is saved, discarded or left. */
  offerUndo(message: string, undo: () => unknown): void
}

const partsOf = (row: SubsystemDraft): string[] => actionsOf(row).flatMap(partsNamedBy)

const crewsOf = (row: SubsystemDraft): string[] => [
  crewOf(row),
  ...actionsOf(row).flatMap(({ crew }) => crew.trim() || []),
]

const rowText = (row: SubsystemDraft): string =>
  isBlank(row) ? '' : JSON.stringify({ ...row, components: fittedIn(row) })

const blockText = (block: BlockDraft): string => JSON.stringify(block)

const draftText = (
  { subsystems, blocks, tasks, crews, stock, ...heading }: SetupDraft,
  ofRow = rowText,
  ofBlock = blockText,
): string =>
  [
    JSON.stringify([heading, tasks.filter((task) => !isBlankTask(task)), [...crews], [...stock]]),
    ...subsystems.map(ofRow),
    ...blocks.map(ofBlock),
  ].join('')

export function createEditor(
  spelling: ComputedRef<Spelling>,
  { offerUndo, withdrawUndo }: ReturnType<typeof useUndoOffer>,
  initial?: Setup,
  condition?: () => Condition,
): Editor {
  const draft = ref(blankDraft())
  const savedText = ref('')
  const tried = ref(false)
  const inStock = shallowRef(new Map<string, number>())

  function reset(setup?: Setup): void {
    withdrawUndo()
    const fresh = setup ? toDraft(setup, spelling.value.locale) : blankDraft()
    savedText.value = draftText(fresh)
    draft.value = fresh
    tried.value = false
  }
  reset(initial)

  const cachedText = perRow(rowText)
  const cachedBlockText = perRow(blockText)
  const cachedParts = perRow(partsOf)
  const cachedCrews = perRow(crewsOf)
  const cachedTeams = perRow((row: SubsystemDraft) => teamsIn(row, spelling.value))
  const cachedBlank = perRow(isBlank)
  const holders = computed(() => holdersIn(draft.value.blocks))
  const holderOf = perRow((row: SubsystemDraft) => holders.value.get(row.id)?.block)
  const isPlaced = perRow((row: SubsystemDraft) => holders.value.get(row.id)?.byComponent ?? false)

  const rows = computed(() => draft.value.subsystems.filter((row) => !cachedBlank(row)))
  const ofTasks = tasksState(draft, spelling, rows)
  const { tasks, nameOfTask, namesOfNeeds } = ofTasks
  const readingOf = perRow((row: SubsystemDraft) =>
    readSubsystem(row, spelling.value, isPlaced(row), namesOfNeeds),
  )

  const crews = computed(() => [...new Set([...rows.value.flatMap(cachedCrews), ...tasks.value.map(crewOf)])])
  const sizeOfCrew = (crew: string): number | undefined =>
    readCrew(draft.value.crews.get(crew), spelling.value).value?.people
  const teams = computed(() => [
    ...rows.value.flatMap(cachedTeams),
    ...tasks.value.flatMap((task) => teamOfTask(task, nameOfTask(task), spelling.value)),
  ])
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

  const ofBlocks = blocksState(draft, spelling, rows, readingOf)
  const { faultsOfBlocks } = ofBlocks

  function faultsOf(row: SubsystemDraft): Faults {
    // With no subsystem at all, the first row says what one needs.
    if (cachedBlank(row) && (rows.value.length > 0 || row !== draft.value.subsystems[0])) return new Map()
    const standby = row.standby.on && faultsOfBlocks.value.get(`${row.id}.standby`)
    const own = readingOf(row).faults
    const faults = standby ? new Map([...own, ['standby', standby]]) : own
    return repeated.value.has(row.id)
      ? new Map([['name', 'another subsystem has this name'], ...faults])
      : faults
  }

  function read(): ReturnType<Editor['read']> {
    const heading = readHeading(draft.value, spelling.value).value
    if (!heading || rows.value.length === 0 || repeated.value.size > 0 || faultsOfBlocks.value.size > 0)
      return undefined
    const subsystems = rows.value.flatMap((row) => readingOf(row).value ?? [])
    const people = readEach(
      crews.value,
      (crew) => readCrew(draft.value.crews.get(crew), spelling.value).value,
    )
    const stock = readEach(
      newParts.value,
      (part) => readStock(draft.value.stock.get(part), spelling.value).value,
    )
    const tasks = ofTasks.readTasks()
    if (subsystems.length < rows.value.length || !tasks || !people || !stock) return undefined
    const staffed = [...people].filter(([crew]) => draft.value.crews.has(crew))
    const blocks = draft.value.blocks.map(ofBlocks.blockOf)
    return {
      setup: {
        ...heading,
        subsystems,
        ...(blocks.length > 0 && { blocks }),
        ...(tasks.length > 0 && { tasks }),
        crews: Object.fromEntries(staffed),
      },
      stock,
    }
  }

  const dirty = computed(() => draftText(draft.value, cachedText, cachedBlockText) !== savedText.value)
  return {
    draft,
    spelling,
    condition,
    tried,
    dirty,
    rows,
    crews,
    sizeOfCrew,
    teams,
    parts,
    inStock,
    newParts,
    partsNewIn,
    faultsOf,
    ...ofBlocks,
    ...ofTasks,
    holderOf,
    isPlaced,
    read,
    reset,
    offerUndo,
  }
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
