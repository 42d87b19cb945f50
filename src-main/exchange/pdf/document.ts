import pdfmake from 'pdfmake'
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces'
import type { Written } from '../files'
import { fitted, FONT_FILES, printable, STAND_IN } from './fonts'
import { FOOT_MARGIN, INK, MARGIN, type Paper } from './paper'

const FOOTER_SIZE = 7.5
const STRETCHES_NAMED = 5

const { normal, bold } = FONT_FILES
// pdfmake takes a font as a list of arguments for PDFKit, of which the first may be the file's bytes.
const faces = { normal: [normal], bold: [bold] } as object
pdfmake.setFonts({ Roboto: faces })
pdfmake.setUrlAccessPolicy(() => false)
pdfmake.setLocalAccessPolicy(() => false)

/** Passes every text and drawing of a document through `change`, in place. */
function rewriteText(node: unknown, change: (text: string) => string): void {
  if (typeof node !== 'object' || node === null) return
  const fields = node as Record<string, unknown>
  for (const [key, value] of Object.entries(fields)) {
    if (typeof value === 'string' && (key === 'text' || key === 'svg')) fields[key] = change(value)
    else rewriteText(value, change)
  }
}

function missingLetters(found: Set<string>): string {
  // A label cut short in a chart repeats a name that a table has in full.
  const whole = [...found].filter((stretch) => !stretch.endsWith('…'))
  const stretches = whole.length > 0 ? whole : [...found]
  const named = stretches.slice(0, STRETCHES_NAMED).map((stretch) => `"${stretch}"`)
  const more = stretches.length > named.length ? ' and more' : ''
  return (
    `The PDF's font has no letters for ${named.join(', ')}${more}, so each is printed as "${STAND_IN}". ` +
    'It covers Latin, Greek and Cyrillic. A CSV export keeps every script.'
  )
}

const STYLE = {
  pageMargins: [MARGIN, MARGIN, MARGIN, FOOT_MARGIN],
  defaultStyle: { font: 'Roboto', fontSize: 9, color: INK.text, lineHeight: 1.1 },
} satisfies Partial<TDocumentDefinitions>

const ENDLESS = 1e8

/** How far down each node with an `id` begins, on one endless page. It uses the content up. */
export async function topsOf(paper: Paper, content: Content[]): Promise<Map<string, number>> {
  const tops = new Map<string, number>()
  rewriteText(content, printable)
  await pdfmake
    .createPdf({
      ...STYLE,
      pageSize: { width: paper.width + 2 * MARGIN, height: ENDLESS },
      content,
      pageBreakBefore({ id, startPosition }) {
        if (id) tops.set(id, startPosition.top)
        return false
      },
    })
    .getBuffer()
  return tops
}

/** Lays the content out on numbered pages. `title` goes at the foot of each that has none in `pageTitles`. */
export async function writePdf(
  paper: Paper,
  title: string,
  content: Content[],
  pageTitles: readonly string[] = [],
): Promise<Written> {
  const missing = new Set<string>()
  rewriteText(content, (text) => printable(text, (stretch) => missing.add(stretch)))
  const room = paper.width - (missing.size > 0 ? 370 : 240)
  const footnote = (page: number): string =>
    `${fitted(pageTitles[page - 1] ?? title, FOOTER_SIZE, room)}  ·  ${paper.format.dateTime(paper.printedAt)}` +
    (missing.size > 0 ? `  ·  “${STAND_IN}” stands for a letter that the font lacks` : '')
  const bytes = await pdfmake
    .createPdf({
      info: { title, creator: 'Turnaround', producer: 'Turnaround' },
      language: 'en-GB',
      pageSize: paper.size === 'A4' ? 'A4' : 'LETTER',
      ...STYLE,
      content,
      footer: (page, pages) => ({
        columns: [
          { text: printable(footnote(page)) },
          { text: `Page ${page} of ${pages}`, width: 90, alignment: 'right' },
        ],
        fontSize: FOOTER_SIZE,
        color: INK.muted,
        margin: [MARGIN, 16, MARGIN, 0],
      }),
    })
    .getBuffer()
  return { bytes, warnings: missing.size > 0 ? [missingLetters(missing)] : [] }
}
