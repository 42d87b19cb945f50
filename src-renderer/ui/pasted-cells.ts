import { counted } from '@shared/planning/wording'
import type { Format } from '@shared/text/format'
import Papa from 'papaparse'
import { toast } from './toast'

/** The cells of text copied from a spreadsheet, or nothing if it is only one cell. */
export function blockOf(text: string): string[][] | undefined {
  const block = Papa.parse<string[]>(text.replace(/[\r\n]+$/, ''), { delimiter: '\t' }).data
  return block.flat().length > 1 ? block : undefined
}

/** Headings are words above a row with a number in it. */
export function hasHeadings([first, second = []]: string[][]): boolean {
  const isNumber = (text: string): boolean => /^\P{L}*\d/u.test(text)
  return first.filter(Boolean).length > 1 && !first.some(isNumber) && second.some(isNumber)
}

export interface PastedCells {
  /** The `data-cell` of the cell that was pasted into. */
  key: string
  block: string[][]
  /** What to tell the user. `spilt` counts the cells that found no place. */
  report(spilt: number, format: Format): string
}

/** Takes over a paste of several cells into a grid. Answers nothing for any other paste. */
export function takePastedCells(event: ClipboardEvent): PastedCells | undefined {
  const key = (event.target as HTMLElement).dataset.cell
  const copied = blockOf(event.clipboardData?.getData('text/plain') ?? '')
  if (!key || !copied) return undefined
  event.preventDefault()
  const headed = hasHeadings(copied)
  const block = copied.slice(headed ? 1 : 0)
  const report: PastedCells['report'] = (spilt, format) =>
    [
      `Pasted ${counted(block.length, 'row', format)}.`,
      headed && 'The headings were skipped: cells are filled by position.',
      spilt > 0 && `${counted(spilt, 'cell', format)} did not fit.`,
    ]
      .filter(Boolean)
      .join(' ')
  return { key, block, report }
}

/** As `takePastedCells`, but refuses, and says why, what would run past the `most` rows that the `whole` can have. */
export function takePastedRows(
  event: ClipboardEvent,
  firstRow: number,
  { whole, most, row }: { whole: string; most: number; row: string },
  format: Format,
): PastedCells | undefined {
  const pasted = takePastedCells(event)
  if (!pasted || firstRow + pasted.block.length <= most) return pasted
  toast(`Nothing was pasted: a ${whole} can have ${counted(most, row, format)} at most.`, { tone: 'danger' })
  return undefined
}
