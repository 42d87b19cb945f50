// Cells that list several things, on the way in and out: the tasks that work needs, and the parts that it takes.
import { MAX } from '@shared/model/limits'
import { quoted } from './cells'
import type { Field } from './headers'
import type { Table } from './table'
import { notesIn } from './texts'

/** The most that a spreadsheet's cell holds. */
const LONGEST_LIST = 32_767

export const listsIn = (table: Table, field: Field): (string | undefined)[] =>
  notesIn(table, field, LONGEST_LIST)

/** Semicolons and line breaks part them, except within a name in quotes. */
export const itemsIn = (text: string): string[] =>
  (text.match(/ *(\d+ × )?"([^"]|"")*" *(?=[;\n]|$)|[^;\n]+/g) ?? [])
    .map((item) => item.trim())
    .filter(Boolean)

export const unquoted = (item: string): string =>
  /^"([^"]|"")+"$/.test(item) ? item.slice(1, -1).replaceAll('""', '"') : item

const asItem = (name: string): string =>
  /^"|;|, ?\d+ ?[x×*]/i.test(name) ? `"${name.replaceAll('"', '""')}"` : name

export const namesCell = (names: readonly string[] = []): string | undefined =>
  names.map(asItem).join('; ') || undefined

/** Every part has its quantity, so that a size in its name is never taken for one. */
export const partsCell = (parts: Record<string, number> = {}): string | undefined =>
  Object.entries(parts)
    .map(([part, quantity]) => `${quantity} × ${asItem(part)}`)
    .join('; ') || undefined

const COUNT_FIRST = [
  /^(\d{1,9}) ?(?:[×*]|(?:off?|pcs?\.?) ) ?(\S.*)$/i,
  /^(1) ?x (\S.*)$/i,
  /^(\d{1,9}) ?x ([^\d\s].*)$/i,
]
const COUNT_LAST = [
  /^(.*[^\d\s])(?: x| ?[×*]) ?(\d{1,9})$/i,
  /^(.*\S) ?\((\d{1,3})\)$/,
  /^(.*\S) ?[:=] ?(\d{1,3})$/,
]
/** "6 x 4 reducer", "Bolt M12 x 40" and "2 inch gasket" may or may not give a quantity. */
const MAY_BE_A_SIZE = /^(\d{1,3}|\d+[.,]\d+) ?[x×*]? |\d ?[x×*] ?\d+$/i

function countedPart(item: string, isKnown: (part: string) => boolean): [string, number] | undefined {
  const matching = (patterns: RegExp[]): RegExpExecArray | undefined =>
    patterns.map((pattern) => pattern.exec(item) ?? undefined).find(Boolean)
  if (isKnown(item)) return [item, 1]
  const first = matching(COUNT_FIRST)
  if (first) return [unquoted(first[2]), Number(first[1])]
  const last = matching(COUNT_LAST)
  if (last) return [unquoted(last[1]), Number(last[2])]
  const [, count, rest] = /^(\d{1,9}) ?x? (.*)$/i.exec(item) ?? []
  if (rest && isKnown(rest)) return [rest, Number(count)]
  return MAY_BE_A_SIZE.test(item) ? undefined : [unquoted(item), 1]
}

/** Whether it can hardly be the name of one part. */
export const listsParts = (text: string): boolean =>
  itemsIn(text).length > 1 || COUNT_FIRST.some((pattern) => pattern.test(text))

export interface PartNames {
  /** The spelling that a part goes by. */
  spell(part: string): string
  isKnown(part: string): boolean
}

/** "2 × Gasket; Seal", as how many of each. */
export function partListsIn(
  table: Table,
  field: Field,
  { spell, isKnown }: PartNames,
): (Record<string, number> | undefined)[] {
  return listsIn(table, field).map((text, index) => {
    const items = itemsIn(text ?? '').flatMap((item) =>
      item.endsWith('"') ? item : item.split(/, ?(?=\d+ ?[x×*] )/i),
    )
    const parts = new Map<string, number>()
    for (const item of items.filter((each) => !/^(none|no|nil)$/i.test(each))) {
      const [part, quantity = 0] = countedPart(item, isKnown) ?? []
      if (part === undefined)
        table.fault(
          `${quoted(item)} leaves open how many are taken. Begin it with "1 of", "2 of" and so on`,
          index,
          field,
        )
      else if (part.length > MAX.nameLength)
        table.fault(`a part's name must have at most ${MAX.nameLength} characters`, index, field)
      else parts.set(spell(part), (parts.get(spell(part)) ?? 0) + quantity)
    }
    if (parts.size > MAX.partsPerAction)
      table.fault(`must list at most ${MAX.partsPerAction} parts`, index, field)
    return parts.size > 0 ? Object.fromEntries(parts) : undefined
  })
}
