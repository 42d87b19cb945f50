// The one place where a file's bytes become text.
import { AppError } from '@shared/errors'
import { checkFileSize } from '@shared/file-size'
import { CODE_PAGES, type Encoding } from '@shared/text/encodings'
import { oddnessOf } from './plausibility'

export interface Decoded {
  text: string
  encoding: Encoding
  /** Where the bytes leave the code page in doubt: the first word that differs, as each likely page reads it. */
  doubt?: { line: number; readings: { encoding: Encoding; word: string }[] }
}

const SNIFFED_BYTES = 4096
const WORDS_WEIGHED = 2000
/** A code page at most this many times as odd as the best is its rival. */
const RIVAL_ODDNESS = 1.5

/** Some releases of Node take windows-1252 for Latin-1 and so lose the euro sign, unless they decode a stream. */
function decodeAs(bytes: Uint8Array, encoding: string, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal })
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return decodeAs(bytes, encoding, true)
  } catch {
    return undefined
  }
}

/** The encoding that the file marks, or that its zero bytes betray. */
function unicodeOf(bytes: Uint8Array): Encoding | undefined {
  const [first, second, third] = bytes
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  const start = bytes.subarray(0, SNIFFED_BYTES)
  const zeros = [0, 0]
  start.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0))
  const [even, odd] = zeros
  if (Math.max(even, odd) < start.length / 10 || Math.min(even, odd) * 4 >= Math.max(even, odd))
    return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

const lineAt = (text: string, index: number): number => text.slice(0, index).split(/\r\n?|\n/).length

/** UTF-8 with a few bytes of another encoding in it would come out garbled under any code page. */
function refuseMixture(bytes: Uint8Array): void {
  const text = decodeAs(bytes, 'utf-8')
  let balance = 0
  for (const [character] of text.matchAll(/\P{ASCII}/gu)) balance += character === '\ufffd' ? -1 : 1
  if (balance < 0) return
  const line = lineAt(text, text.indexOf('\ufffd'))
  throw new AppError(
    'invalid',
    `Line ${line} has a letter in another encoding than the rest, which is UTF-8. Type it again.`,
  )
}

/** Picks the code page under which the words beyond ASCII look most like one language. */
function decodeLegacy(bytes: Uint8Array): Decoded {
  refuseMixture(bytes)
  const raw = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1')
  const words = new Set<string>()
  for (const [word] of raw.matchAll(/(?:[\x80-\xff][@-~]?|[a-z]){1,60}/gi)) {
    if (/[\x80-\xff]/.test(word) && words.add(word).size === WORDS_WEIGHED) break
  }
  const sample = Buffer.from([...words].join('\n'), 'latin1')
  const weighed = CODE_PAGES.map((encoding) => {
    const read = decodeAs(sample, encoding).split('\n')
    return { encoding, read, odd: oddnessOf(read, encoding) }
  })
  weighed.sort((one, other) => one.odd - other.odd)
  const [best, ...rivals] = weighed.filter(({ odd }) => odd <= weighed[0].odd * RIVAL_ODDNESS)
  const decoded = { text: decodeAs(bytes, best.encoding), encoding: best.encoding }
  const at = best.read.findIndex((word, index) => rivals.some(({ read }) => read[index] !== word))
  if (at < 0) return decoded
  const readings = [best, ...rivals]
    .map(({ encoding, read }) => ({ encoding, word: read[at] }))
    .filter(({ word }, index, all) => all.findIndex((other) => other.word === word) === index)
  const line = lineAt(raw, raw.indexOf([...words][at]))
  return { ...decoded, doubt: { line, readings } }
}

/** Reads UTF-8, UTF-16 and Windows code pages. A byte-order mark goes before `chosen`, and is left out. */
export function decodeText(bytes: Uint8Array, chosen?: Encoding): Decoded {
  checkFileSize(bytes.length)
  const marked = unicodeOf(bytes)
  const start = bytes.subarray(0, SNIFFED_BYTES)
  if (
    !marked?.startsWith('utf-16') &&
    start.filter((byte) => byte > 0 && byte < 9).length > start.length / 100
  )
    throw new AppError('invalid', 'The file is not text, or is damaged.')
  const encoding = marked ?? chosen ?? 'utf-8'
  const text = strictly(bytes, encoding)
  if (text === undefined && (marked || chosen)) {
    if (encoding === 'utf-8') refuseMixture(bytes)
    throw new AppError('invalid', `The file is not valid ${encoding} text. Save it again as UTF-8.`)
  }
  const decoded = text === undefined ? decodeLegacy(bytes) : { text, encoding }
  // Some tools pad with zeros or add a second mark, and DOS programs end a file with Ctrl-Z.
  const body = decoded.text.replaceAll('\0', '').replace(/^\ufeff+/, '')
  return { ...decoded, text: body.endsWith('\x1a') ? body.slice(0, -1) : body }
}

/** For a reader that cannot ask: the text, or an error that shows the doubt. */
export function decodeCertainly(bytes: Uint8Array): string {
  const { text, doubt } = decodeText(bytes)
  if (!doubt) return text
  const words = doubt.readings.map(({ word }) => `"${word}"`).join(' or ')
  throw new AppError(
    'invalid',
    `Line ${doubt.line}: the file's code page is unclear, so a word could be ${words}. Save the file as UTF-8.`,
  )
}
