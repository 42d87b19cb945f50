import { CELLS_BEFORE_LIFE, cellsOf, LAWS } from './cells'
import { blankSubsystem, isBlank, LAW_FIELDS, type Law, type SubsystemDraft } from './draft'
import { clone } from './draft-values'

function lawNamed(text: string): Law | undefined {
  const word = text.trim().toLowerCase()
  return LAWS.find(({ value, label }) => word === value || word === label.toLowerCase())?.value
}

/** The kind of life may be pasted as a word in its own column, or be left out. Answers how many texts found no cell. */
function fillRow(row: SubsystemDraft, firstCell: number, texts: string[]): number {
  let column = firstCell
  let spilt = 0
  for (const text of texts) {
    const law = column === CELLS_BEFORE_LIFE.length ? lawNamed(text) : undefined
    if (law) {
      row.life.law = law
      continue
    }
    const cell = cellsOf(row).at(column++)
    if (cell) cell.set(row, text.trim())
    else if (text.trim()) spilt++
  }
  return spilt
}

export interface Pasted {
  /** Cells past the table's right edge. */
  spilt: number
  undo(): void
}

/** Adds the rows that a paste needs. Answers with its undo, which leaves all other rows alone. */
export function makeRoom<Row extends { id: string }>(
  rows: Row[],
  firstRow: number,
  count: number,
  blank: () => Row,
): () => void {
  const before = new Map(rows.slice(firstRow, firstRow + count).map((row) => [row.id, clone(row)]))
  const added = new Set<string>()
  while (rows.length < firstRow + count) added.add(rows[rows.push(blank()) - 1].id)
  return () => {
    const restored = rows.filter(({ id }) => !added.has(id)).map((row) => before.get(row.id) ?? row)
    rows.splice(0, rows.length, ...restored)
  }
}

/** Fills cells right and down from the one with this key, adding rows as needed. */
export function pasteBlock(
  rows: SubsystemDraft[],
  firstRow: number,
  cellKey: string,
  block: string[][],
): Pasted {
  const undo = makeRoom(rows, firstRow, block.length, blankSubsystem)
  const { law } = rows[firstRow].life
  let spilt = 0
  block.forEach((texts, offset) => {
    const row = rows[firstRow + offset]
    // Empty rows take the first row's kind of life, and a column pasted into an MTBF cell is MTBFs all the way down.
    if (isBlank(row) || LAW_FIELDS[law].some((field) => field === cellKey)) row.life.law = law
    const firstCell =
      cellKey === 'law' ? CELLS_BEFORE_LIFE.length : cellsOf(row).findIndex(({ key }) => key === cellKey)
    spilt += fillRow(row, firstCell, texts)
  })
  return { spilt, undo }
}
