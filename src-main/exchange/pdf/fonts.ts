// Roboto, as pdfmake ships it: Latin, Greek and Cyrillic. It travels inside the bundle, so no path can go wrong.
import { create, type Font } from 'fontkit'
import files from 'pdfmake/build/vfs_fonts.js'

export const FONT_FILES = {
  normal: Buffer.from(files['Roboto-Regular.ttf'], 'base64'),
  bold: Buffer.from(files['Roboto-Medium.ttf'], 'base64'),
}

const face = create(FONT_FILES.normal) as Font

/** What stands in for a letter that the font lacks. */
export const STAND_IN = '?'

/** Joins accents to their letters, drops what is invisible, and turns rare spaces and hyphens into common ones. */
const tidied = (text: string): string =>
  text
    .normalize('NFC')
    .replace(/[\u2007\u2009\u202f]/g, '\u00a0')
    .replace(/[^\S\u00a0]/g, ' ')
    .replace(/[\u2010\u2011]/g, '-')
    .replace(/[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, '')

const covered = (text: string): boolean =>
  [...text].every((letter) => face.hasGlyphForCodePoint(letter.codePointAt(0) as number))

/** The text as the font can print it. `missing` hears each stretch of it that the font cannot. */
export function printable(text: string, missing?: (stretch: string) => void): string {
  return tidied(text).replace(/[^ -~]+/gu, (stretch) => {
    // A wide or styled letter, such as Ａ or ①, has a plain twin.
    const letters = [...stretch].map((letter) => [letter, letter.normalize('NFKC')].find(covered))
    if (letters.includes(undefined)) missing?.(stretch)
    return letters.map((letter) => letter ?? STAND_IN).join('')
  })
}

export function canPrint(text: string): boolean {
  let complete = true
  printable(text, () => (complete = false))
  return complete
}

export function textWidth(text: string, size: number): number {
  let units = 0
  for (const letter of printable(text))
    units += face.glyphForCodePoint(letter.codePointAt(0) as number).advanceWidth
  return (units * size) / face.unitsPerEm
}

/** Cuts a label short where there is no room to wrap it. Empty if not even a letter fits. */
export function fitted(text: string, size: number, width: number): string {
  if (textWidth(text, size) <= width) return text
  let room = width - textWidth('…', size)
  let kept = ''
  for (const letter of text) {
    room -= textWidth(letter, size)
    if (room < 0) break
    kept += letter
  }
  return kept && `${kept.trimEnd()}…`
}
