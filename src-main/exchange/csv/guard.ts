// Keeps text as text in a spreadsheet, in a way that can be undone when the file comes back.

/** A spreadsheet would run this as a formula. Apostrophes in front count too, so that undoing is never in doubt. */
const FORMULA = /^'*[\s\p{Cf}]*[=+\-@＝＋－＠]|^'*[\t\r]/u

/** A spreadsheet would read these digits as a number, and drop the leading zeros or the last digits. */
const FRAGILE_DIGITS = /^(0\d+|\d{12,})$/

/** `=1+1` becomes `'=1+1`, and `007` becomes `="007"`. */
export function guardText(text: string): string {
  if (FRAGILE_DIGITS.test(text)) return `="${text}"`
  return FORMULA.test(text) ? `'${text}` : text
}

/** Undoes `guardText`, and leaves any other cell as it is. */
export function unguardText(cell: string): string {
  const digits = /^="(\d+)"$/.exec(cell)
  if (digits) return digits[1]
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell
}
