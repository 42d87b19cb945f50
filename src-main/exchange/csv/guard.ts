// Keeps text as text in a spreadsheet, in a way that can be undone when the file comes back.

/** A spreadsheet would run this as a formula. Apostrophes in front count too, so that undoing is never in doubt. */
const FORMULA = /^'*[\s\p{Cf}]*[=+\-@＝＋－＠]|^'*[\t\r]/u

/** A spreadsheet would turn these into a number or a date: 007, 1.10, 3/4, 1E5, SEP-2, 2-MAR. */
const MONTH =
  'jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sept?(ember)?|oct(ober)?|nov(ember)?|dec(ember)?'
const FRAGILE = new RegExp(
  `^(\\d[\\d.,:/ -]{0,200}(e[+-]?\\d{1,3}|%)?|(${MONTH})[ /-]?\\d{1,4}|\\d{1,2}[ /-]?(${MONTH}))$`,
  'i',
)

/** The table reader takes these for no data, or for a row of totals. */
const NOT_A_NAME =
  /^(n\/a|n\.a\.|[–—]{1,3}|#[\w/!?#]{1,20}|(grand |sub-?)?totals?( \w{1,50})?:?|sum|summe|gesamt|razem)$/i

/** These mean the same once turned: a plain whole number, and a date in full. */
const HARMLESS = /^(0|[1-9]\d{0,10}|\d{4}-\d\d-\d\d( \d\d:\d\d)?)$/

/** `=1+1` becomes `'=1+1`, and `007` becomes `="007"`. */
export function guardText(text: string): string {
  if ((FRAGILE.test(text) && !HARMLESS.test(text)) || NOT_A_NAME.test(text)) return `="${text}"`
  return FORMULA.test(text) ? `'${text}` : text
}

/** Undoes `guardText`, and leaves any other cell as it is. */
export function unguardText(cell: string): string {
  const literal = /^="([^"]*)"$/.exec(cell)
  if (literal) return literal[1]
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell
}
