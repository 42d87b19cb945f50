// Moving about in a table that is typed into. Its rows carry `data-index`, and its cells `data-cell`.
import { nextTick, type Ref } from 'vue'
import type { Term } from './glossary'

export type GridHeadings = {
  title?: string
  term?: Term
  columns: { title: string; term?: Term; numeric?: boolean }[]
}[]

interface GridOptions<Row> {
  rows(): Row[]
  blank(): Row
  isBlank(row: Row): boolean
  root: Readonly<Ref<HTMLElement | null>>
  /** Brings a row into the page, where not all of them are. */
  reveal?(index: number): void
  /** Where to go in a row that lacks the cell asked for. */
  otherwise?: string
}

interface Grid<Row> {
  /** Focuses the first control in a row that one of the selectors finds. */
  focusIn(index: number, ...selectors: string[]): Promise<void>
  /** With no key, the row's first cell. */
  focusCell(index: number, key?: string): Promise<void>
  insert(index: number, row?: Row): void
  move(index: number, to: number, key?: string): void
  /** As in a spreadsheet: Enter and the arrows go down and up. With Alt, the arrows take the row along. */
  onKey(event: KeyboardEvent, index: number): void
}

export function useGrid<Row>({
  rows,
  blank,
  isBlank,
  root,
  reveal,
  otherwise = 'input',
}: GridOptions<Row>): Grid<Row> {
  async function focusIn(index: number, ...selectors: string[]): Promise<void> {
    reveal?.(index)
    await nextTick()
    const row = root.value?.querySelector(`[data-index="${index}"]`)
    const control = selectors.map((selector) => row?.querySelector<HTMLElement>(selector)).find(Boolean)
    control?.focus()
    if (control instanceof HTMLInputElement) control.select()
  }

  const focusCell = (index: number, key?: string): Promise<void> =>
    focusIn(index, key ? `[data-cell="${key}"]` : '[data-cell]', otherwise)

  function insert(index: number, row = blank()): void {
    rows().splice(index, 0, row)
    void focusCell(index)
  }

  function move(index: number, to: number, key?: string): void {
    if (to < 0 || to >= rows().length) return
    rows().splice(to, 0, ...rows().splice(index, 1))
    void focusCell(to, key)
  }

  function onKey(event: KeyboardEvent, index: number): void {
    if (event.isComposing || !(event.target instanceof HTMLInputElement)) return
    const key = event.target.dataset.cell
    const isEnter = event.key === 'Enter'
    const step = isEnter ? (event.shiftKey ? -1 : 1) : { ArrowUp: -1, ArrowDown: 1 }[event.key]
    // A list of suggestions has its own use for the arrows.
    if (!key || !step || (!isEnter && event.target.list)) return
    event.preventDefault()
    if (event.altKey) move(index, index + step, key)
    else if (rows()[index + step]) void focusCell(index + step, key)
    else if (isEnter && step > 0 && !isBlank(rows()[index])) insert(index + 1)
  }

  return { focusIn, focusCell, insert, move, onKey }
}
