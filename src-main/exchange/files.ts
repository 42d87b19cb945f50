import type { Exported } from '@shared/api/method'

/** A file's contents, with what it could not show. */
export interface Written {
  bytes: Uint8Array
  warnings?: string[]
}

/** File systems allow 255 bytes; this leaves room for an extension and a " (2)". */
const MOST_STEM_BYTES = 150
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])\s*(\.|$)/i

function shortened(text: string): string {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(MOST_STEM_BYTES))
  return text.slice(0, read)
}

/** A name that every system accepts, made of a user's own words: `a/b:c` becomes `a-b-c.pdf`. */
export function safeFileName(title: string, extension: string): string {
  const plain = title
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, '')
    .replace(/[<>:"/\\|?*]+/g, '-')
    .replace(/^[\s.-]+/, '')
  const stem = shortened(plain).replace(/[\s.-]+$/, '') || 'Turnaround'
  return `${RESERVED_ON_WINDOWS.test(stem) ? '_' : ''}${stem}.${extension}`
}

/** What an export method of the contract answers with. */
export function exported(title: string, extension: string, { bytes, warnings = [] }: Written): Exported {
  return {
    file: { name: safeFileName(title, extension), base64: Buffer.from(bytes).toString('base64') },
    warnings,
  }
}
