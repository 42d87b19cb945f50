// The cells of the subsystem table, from left to right: the everyday fields of a row.
import type { GridHeadings } from '@renderer/ui/grid'
import type { ActionKind } from '@shared/model/equipment'
import { hasExtras, newAction, type ActionDraft } from './action-draft'
import { setCount } from './components'
import { LAW_FIELDS, type Law, type LifeField, type SubsystemDraft } from './draft'

export interface Cell {
  key: string
  label: string
  numeric?: boolean
  placeholder?: string
  /** The id of a list of suggestions. */
  list?: string
  get(row: SubsystemDraft): string
  set(row: SubsystemDraft, text: string): void
  /** Where its fault is filed. */
  path(row: SubsystemDraft): string
}

export const LAWS: { value: Law; label: string }[] = [
  { value: 'reliability', label: 'Chance' },
  { value: 'mtbf', label: 'MTBF' },
  { value: 'weibull', label: 'Weibull' },
]

export const LIFE_LABELS: Record<LifeField, string> = {
  reliability: 'Chance of lasting a mission',
  mtbf: 'MTBF',
  shape: 'Shape',
  scale: 'Scale',
}

const COST_AND_HOURS = ['Cost', 'Hours'].map((title) => ({ title, numeric: true }))

export const HEADINGS: GridHeadings = [
  { columns: [{ title: 'Subsystem', term: 'subsystem' }] },
  {
    title: 'Components',
    columns: [
      { title: 'Fitted', numeric: true },
      { title: 'Needed', term: 'needed', numeric: true },
    ],
  },
  { columns: [{ title: 'Life of one', term: 'life' }] },
  { title: 'Repair', columns: COST_AND_HOURS },
  { title: 'Replace', columns: [...COST_AND_HOURS, { title: 'Spare part' }] },
  { columns: [{ title: 'Crew', term: 'crew' }] },
  { columns: [{ title: 'Tags' }] },
]

export const PARTS_LIST = 'setup-parts'
export const CREWS_LIST = 'setup-crews'

const plainCell = (key: 'name' | 'count' | 'needed' | 'crew', label: string, more?: Partial<Cell>): Cell => ({
  key,
  label,
  get: (row) => row[key],
  set: (row, text) => (row[key] = text),
  path: () => key,
  ...more,
})

const lifeCell = (key: LifeField, placeholder: string): Cell => ({
  key,
  label: LIFE_LABELS[key],
  numeric: true,
  placeholder,
  get: (row) => row.life[key],
  set: (row, text) => (row.life[key] = text),
  path: () => `life.${key}`,
})

/** The action that the table shows for a kind: the first that mends a failed component, or else the first. */
function shownAction({ actions }: SubsystemDraft, kind: ActionKind): number {
  const mending = actions.findIndex((action) => action.kind === kind && action.on !== 'working')
  return mending >= 0 ? mending : actions.findIndex((action) => action.kind === kind)
}

/** Typing in an action's cells makes the action, and emptying them all takes it away. */
const actionCell = (kind: ActionKind, field: 'cost' | 'time' | 'part', label: string): Cell => ({
  key: `${kind}-${field}`,
  label,
  numeric: field !== 'part',
  list: field === 'part' ? PARTS_LIST : undefined,
  get: (row) => row.actions[shownAction(row, kind)]?.[field] ?? '',
  set(row, text) {
    if (shownAction(row, kind) < 0) row.actions.push(newAction({ kind }))
    const index = shownAction(row, kind)
    const action = row.actions[index]
    // A preventive replacement that had the same figure keeps in step, since the table does not show it.
    const alike = (other: ActionDraft): boolean =>
      kind === 'replace' && other.kind === kind && other.on === 'working' && other[field] === action[field]
    for (const each of [...row.actions.filter(alike), action]) each[field] = text
    const { name, cost, time, part, instructions, ageFactor, on } = action
    if (on === 'failed' && !(name + cost + time + part + instructions + ageFactor) && !hasExtras(action))
      row.actions.splice(index, 1)
  },
  path: (row) => `actions.${shownAction(row, kind)}.${field}`,
})

export const CELLS_BEFORE_LIFE = [
  plainCell('name', 'Name'),
  plainCell('count', 'Fitted', { numeric: true, placeholder: '1', set: setCount }),
  plainCell('needed', 'Needed', { numeric: true, placeholder: '1' }),
]

const LIFE_CELLS: Record<LifeField, Cell> = {
  reliability: lifeCell('reliability', 'e.g. 90 %'),
  mtbf: lifeCell('mtbf', 'MTBF'),
  shape: lifeCell('shape', 'shape'),
  scale: lifeCell('scale', 'scale'),
}

export const lifeCells = (row: SubsystemDraft): Cell[] =>
  LAW_FIELDS[row.life.law].map((field) => LIFE_CELLS[field])

export const CELLS_AFTER_LIFE = [
  actionCell('repair', 'cost', 'Repair cost'),
  actionCell('repair', 'time', 'Repair hours'),
  actionCell('replace', 'cost', 'Replace cost'),
  actionCell('replace', 'time', 'Replace hours'),
  actionCell('replace', 'part', 'Spare part'),
  plainCell('crew', 'Crew', { list: CREWS_LIST, placeholder: 'Main crew' }),
]

export const cellsOf = (row: SubsystemDraft): Cell[] => [
  ...CELLS_BEFORE_LIFE,
  ...lifeCells(row),
  ...CELLS_AFTER_LIFE,
]

/** Whether the row has anything that its cells do not show, other than tags. */
export function hasMore(row: SubsystemDraft): boolean {
  return (
    row.standby.on ||
    row.needs.length > 0 ||
    row.actions.some(hasExtras) ||
    new Set(row.actions.map(({ kind }) => kind)).size < row.actions.length ||
    row.actions.some(
      ({ kind, on, part, instructions, ageFactor }) =>
        on !== 'failed' || instructions || (kind === 'repair' && part + ageFactor),
    ) ||
    row.components.some(({ life, actions }) => life || actions) ||
    [row.minJobs, ...Object.values(row.overhead)].some(Boolean)
  )
}
