// Shares sections out among pages, so that none is left nearly empty. pdfmake alone would fill each to the brim.
import type { Content } from 'pdfmake/interfaces'
import { topsOf } from './document'
import type { Paper } from './paper'

export interface Piece {
  /** The rows to draw. */
  from: number
  to: number
  /** Points to add to its room for writing. */
  spare: number
  /** While it is measured: the id for a row's first text. */
  mark?: (row: number) => string
}

export interface Section {
  /** It may be cut between any two, and its heading is then repeated. With none, it is never cut. */
  rows?: number
  /** It is cut only if no page could hold it. */
  staysWhole?: boolean
  /** The most that it takes of the room left on its page. */
  stretch?: number
  draw(piece: Piece): Content
}

/** What is never cut: a row, or a whole section. */
interface Unit {
  section: Section
  from: number
  to: number
  height: number
  /** Added where it is the first of its section on a page. */
  heading: number
}

const LEAST_FILL = 1 / 3
/** Points kept free, since a piece may come out a hair taller than its rows did. */
const SAFETY = 6

const landmark = (id: string): Content =>
  ({ id, canvas: [{ type: 'line', x1: 0, y1: 0, x2: 0, y2: 0, lineWidth: 0 }] }) as Content

async function unitsOf(paper: Paper, sections: Section[]): Promise<Unit[]> {
  const content = sections.flatMap((section, at) => [
    landmark(`${at}`),
    section.draw({ from: 0, to: section.rows ?? 1, spare: 0, mark: (row) => `${at} ${row}` }),
  ])
  const tops = await topsOf(paper, [...content, landmark(`${sections.length}`)])
  const top = (id: string): number => tops.get(id) ?? 0
  return sections.flatMap((section, at) => {
    const { rows = 0, staysWhole } = section
    const [start, end] = [top(`${at}`), top(`${at + 1}`)]
    if (rows === 0 || (staysWhole && end - start < paper.height - SAFETY))
      return { section, from: 0, to: rows || 1, height: end - start, heading: 0 }
    const rowTop = (row: number): number => (row < rows ? top(`${at} ${row}`) : end)
    const heading = rowTop(0) - start
    return Array.from({ length: rows }, (_, row) => ({
      section,
      from: row,
      to: row + 1,
      height: rowTop(row + 1) - rowTop(row),
      heading,
    }))
  })
}

const heightOf = (page: readonly Unit[]): number =>
  page.reduce(
    (sum, unit, at) => sum + unit.height + (page[at - 1]?.section === unit.section ? 0 : unit.heading),
    0,
  )

function sharedOut(units: Unit[], room: number): Unit[][] {
  const pages: Unit[][] = [[]]
  for (const unit of units) {
    const page = pages[pages.length - 1]
    if (page.length > 0 && heightOf([...page, unit]) > room) pages.push([unit])
    else page.push(unit)
  }
  const [last, before = []] = pages.toReversed()
  while (heightOf(last) < LEAST_FILL * room && heightOf(before.slice(0, -1)) > LEAST_FILL * room)
    last.unshift(...before.splice(-1))
  return pages
}

function drawPage(page: Unit[], room: number): Content[] {
  const firsts = page.filter((unit, at) => page[at - 1]?.section !== unit.section)
  const share = Math.max(0, room - heightOf(page)) / firsts.filter(({ section }) => section.stretch).length
  return firsts.map(({ section, from }) => {
    const to = page.findLast((unit) => unit.section === section)?.to ?? from
    return section.draw({ from, to, spare: Math.min(share, section.stretch ?? 0) })
  })
}

/** Each run of sections, page by page. All are measured together, since each measuring has to load the font. */
export async function pagesOf(paper: Paper, runs: Section[][]): Promise<Content[][][]> {
  const room = paper.height - SAFETY
  const units = await unitsOf(paper, runs.flat())
  return runs.map((run) => {
    const sections = new Set(run)
    const own = units.filter(({ section }) => sections.has(section))
    return own.length > 0 ? sharedOut(own, room).map((page) => drawPage(page, room)) : []
  })
}

export const bound = (pages: Content[][]): Content[] =>
  pages.map((stack, at) => ({ stack, ...(at > 0 && { pageBreak: 'before' as const }) }))

/** Each run of sections begins on a page of its own. */
export const onPages = async (paper: Paper, ...runs: Section[][]): Promise<Content[]> =>
  bound((await pagesOf(paper, runs)).flat())
