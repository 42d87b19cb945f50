// A workbook stores dates, times and per cents as plain numbers: only a cell's format tells them apart.
import { fromSerial } from '@shared/text/parse-date'
import type { Cell } from './cells'
import { walkXml } from './xml'

export interface NumberFormat {
  kind: 'date' | 'time' | 'percent' | 'number'
  /** The least number of digits, as in a format of 000 for tags. */
  digits: number
}

const DAYS_FROM_1900_TO_1904 = 1462
const LAST_SERIAL = 2_958_465

/** The formats that a workbook uses without spelling them out. */
function builtIn(id: number): string {
  const within = (...ranges: number[][]): boolean => ranges.some(([first, last]) => id >= first && id <= last)
  if (within([9, 10])) return '0%'
  if (within([18, 21], [32, 33], [45, 47])) return 'h:mm'
  return within([14, 17], [22, 22], [27, 36], [50, 58]) ? 'yyyy-mm-dd' : ''
}

function classify(code: string): NumberFormat {
  const [bare] = code
    .slice(0, 255)
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '')
    .split(';')
  const digits = /^0+$/.test(bare) ? bare.length : 0
  if (/[dy]|mmm/i.test(bare)) return { kind: 'date', digits }
  if (/[hms]/i.test(bare)) return { kind: 'time', digits }
  return { kind: bare.includes('%') ? 'percent' : 'number', digits }
}

/** The format of each style, by the style's index. */
export function readFormats(styles: Buffer | undefined): NumberFormat[] {
  const own = new Map<number, NumberFormat>()
  const formats: NumberFormat[] = []
  walkXml(styles, {
    open(name, attribute, within) {
      const id = Number(attribute('numFmtId'))
      if (name === 'numFmt' && within === 'numFmts') own.set(id, classify(attribute('formatCode') ?? ''))
      if (name === 'xf' && within === 'cellXfs') formats.push(own.get(id) ?? classify(builtIn(id)))
    },
  })
  return formats
}

/** A spreadsheet shows 15 digits, and keeps the noise of its sums in the rest. */
const shown = (value: number): number => Number(value.toPrecision(15))

/** Dates and times become the text that a CSV would hold, so that one reader serves both. */
export function numberCell(value: number, format: NumberFormat | undefined, since1904: boolean): Cell {
  if (format?.kind === 'date' && value >= 0 && value < LAST_SERIAL - DAYS_FROM_1900_TO_1904)
    return fromSerial(value + (since1904 ? DAYS_FROM_1900_TO_1904 : 0))
  if (format?.kind === 'time' && value >= 0 && value < LAST_SERIAL) {
    const seconds = Math.round(value * 86_400)
    return `${Math.floor(seconds / 3600)}:${new Date((seconds % 3600) * 1000).toISOString().slice(14, 19)}`
  }
  const percent = format?.kind === 'percent'
  const digits = Number.isInteger(value) && value >= 0 ? (format?.digits ?? 0) : 0
  const text = percent ? `${shown(value * 100)} %` : String(shown(value)).padStart(digits, '0')
  return { text, value: shown(value), percent }
}
