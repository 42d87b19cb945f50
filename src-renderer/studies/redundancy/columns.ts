// The columns of the table of makes, from left to right.
import type { Term } from '@renderer/ui/glossary'
import { blankRow, SUBSYSTEM_KEYS, type CellKey, type Row } from './draft'

export interface Column {
  key: CellKey
  title: string
  /** Its name away from its group's heading. */
  label: string
  term?: Term
  numeric: boolean
  placeholder?: string
}

const figure = (key: CellKey, title: string, more?: Partial<Column>): Column => ({
  key,
  title,
  label: title,
  numeric: true,
  ...more,
})

export const GROUPS: { title?: string; term?: Term; columns: Column[] }[] = [
  {
    columns: [
      figure('name', 'Subsystem', { numeric: false, term: 'subsystem' }),
      figure('make', 'Make', { numeric: false, term: 'make' }),
    ],
  },
  {
    title: 'MTBF and MTTR, or reliability',
    term: 'unitAvailability',
    columns: [
      figure('mtbf', 'MTBF (h)', { label: 'MTBF' }),
      figure('mttr', 'MTTR (h)', { label: 'MTTR' }),
      figure('reliability', 'Reliability'),
    ],
  },
  {
    title: 'One unit',
    term: 'unit',
    columns: [
      figure('cost', 'Cost'),
      figure('weight', 'Weight'),
      figure('volume', 'Volume'),
      figure('repairCost', 'Repair cost'),
    ],
  },
  {
    title: 'The subsystem',
    term: 'subsystemRules',
    columns: [
      figure('needed', 'Needed', { placeholder: '1' }),
      figure('maxUnits', 'Most units', { placeholder: '8' }),
      figure('resourceCost', 'Resource cost'),
    ],
  },
  {
    title: 'Your design',
    term: 'ownDesign',
    columns: [
      figure('ownUnits', 'Units', { label: 'Your units' }),
      figure('ownResources', 'Resources (%)', { label: 'Your resources' }),
    ],
  },
]

export const COLUMNS = GROUPS.flatMap(({ columns }) => columns)

export const isOfSubsystem = ({ key }: Column): boolean => SUBSYSTEM_KEYS.some((each) => each === key)

/** Fills cells right and down, adding rows as needed. Answers how many texts found no cell. */
export function pasteBlock(rows: Row[], firstRow: number, key: string, block: string[][]): number {
  const columns = COLUMNS.slice(COLUMNS.findIndex((column) => column.key === key))
  block.forEach((texts, offset) => {
    if (firstRow + offset === rows.length) rows.push(blankRow())
    texts
      .slice(0, columns.length)
      .forEach((text, at) => (rows[firstRow + offset][columns[at].key] = text.trim()))
  })
  return block.flatMap((texts) => texts.slice(columns.length)).filter((text) => text.trim()).length
}
