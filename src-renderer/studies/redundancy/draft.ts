// A redundancy study as it is being typed: a row for each make. A subsystem's own cells are in its first row.
import { numberText } from '@renderer/ui/number-text'
import { MEASURES, type Measure } from '@shared/studies/redundancy'
import type { RedundancyInput } from '@shared/studies/study'
import type { Quantity } from '@shared/text/parse-number'

export const MAKE_FIGURES = {
  mtbf: 'usage',
  mttr: 'usage',
  reliability: 'chance',
  cost: 'money',
  weight: 'number',
  volume: 'number',
  repairCost: 'money',
  ownUnits: 'count',
} satisfies Record<string, Quantity>

export const SUBSYSTEM_FIGURES = {
  needed: 'count',
  maxUnits: 'count',
  resourceCost: 'money',
  ownResources: 'percent',
} satisfies Record<string, Quantity>

export type MakeFigure = keyof typeof MAKE_FIGURES
export type SubsystemFigure = keyof typeof SUBSYSTEM_FIGURES
export type CellKey = 'name' | 'make' | MakeFigure | SubsystemFigure

export const MAKE_KEYS = Object.keys(MAKE_FIGURES) as MakeFigure[]
export const SUBSYSTEM_KEYS = Object.keys(SUBSYSTEM_FIGURES) as SubsystemFigure[]
const CELL_KEYS: CellKey[] = ['name', 'make', ...MAKE_KEYS, ...SUBSYSTEM_KEYS]

export type Row = Record<'id' | CellKey, string>

export interface Draft {
  name: string
  limits: Record<Measure, string>
  mix: boolean
  impact: string
  period: string
  rows: Row[]
}

const fieldsOf = <Key extends string>(
  keys: readonly Key[],
  text: (key: Key) => string,
): Record<Key, string> => Object.fromEntries(keys.map((key) => [key, text(key)])) as Record<Key, string>

export const blankRow = (): Row => ({ id: crypto.randomUUID(), ...fieldsOf(CELL_KEYS, () => '') })

export const isBlank = (row: Row): boolean => CELL_KEYS.every((key) => !row[key].trim())

/** The rows of each subsystem. A row with no name, or with the name above it, is another make of that subsystem. */
export function groupsOf(rows: Row[]): Row[][] {
  const groups: Row[][] = []
  for (const row of rows.filter((each) => !isBlank(each))) {
    const above = groups.at(-1)
    const name = row.name.trim()
    if (above && (!name || name === above[0].name.trim())) above.push(row)
    else groups.push([row])
  }
  return groups
}

/** Takes a row out. The next make of its subsystem inherits the subsystem's cells. */
export function removeRow(rows: Row[], index: number): void {
  const row = rows[index]
  const heir = groupsOf(rows).find(([first]) => first === row)?.[1]
  if (heir) for (const key of ['name', ...SUBSYSTEM_KEYS] as const) heir[key] = row[key]
  rows.splice(index, 1)
  if (rows.length === 0) rows.push(blankRow())
}

export function toDraft(study: RedundancyInput | undefined, locale: string): Draft {
  const text = (value: number | undefined): string => numberText(value, locale)
  const rows = study?.subsystems.flatMap((subsystem) =>
    subsystem.models.map((make, index) => ({
      ...blankRow(),
      ...(index === 0 && {
        name: subsystem.name,
        ...fieldsOf(SUBSYSTEM_KEYS, (key) => text(subsystem[key] || undefined)),
      }),
      make: make.name ?? '',
      ...fieldsOf(MAKE_KEYS, (key) => text(make[key] || undefined)),
    })),
  )
  // Neighbours of one name would run together as one subsystem.
  let above = ''
  for (const row of rows?.filter(({ name }) => name) ?? []) {
    if (row.name.trim() === above) row.name += ' (2)'
    above = row.name.trim()
  }
  return {
    name: study?.name ?? '',
    limits: fieldsOf(MEASURES, (measure) => text(study?.limits?.[measure])),
    mix: study?.mix ?? false,
    impact: text(study?.impact === 1 ? undefined : study?.impact),
    period: text(study?.period || undefined),
    rows: rows ?? Array.from({ length: 3 }, blankRow),
  }
}
