// Which field each column holds, going by its header.
import type * as z from 'zod'
import { unitOf, type Quantity } from '@shared/text/parse-number'

/** Something that a kind of table can have a column for. */
export interface Field {
  /** Its header in templates and exports. */
  label: string
  /** Other headers that mean it, the surest first. Case, accents, punctuation and word order do not matter. */
  names: string[]
  /** More headers, which mean it only if an earlier field has a column. */
  beside?: { field: Field; names: string[] }
  /** It takes no column by its header unless this earlier field has one. */
  onlyWith?: Field
  /** Its label is one letter from other everyday words, so none is taken for a slip of it. */
  plain?: boolean
  /** Offered in the preview only where a column already has it. */
  rare?: boolean
}

/** What a kind of table is recognised by. */
export interface Vocabulary {
  /** In the order in which they pick their columns. */
  fields: Field[]
  /** It must have a column for one field of each list. */
  needs: Field[][]
}

export interface NumberField extends Field {
  quantity: Quantity
  range: z.ZodType<number>
  /** It may be given in per cent of something, and 60 % is then 60. */
  inPerCent?: boolean
}

export const numberField = (
  label: string,
  quantity: Quantity,
  range: z.ZodType<number>,
  names: string[] = [],
): NumberField => ({ label, names, quantity, range })

export interface Header {
  text: string
  /** The header's words, without its unit. */
  name: string
  /** What stood in brackets or after "in", in lower case. */
  unit: string
}

const LONGEST_HEADER = 100
const FILLERS = new Set(['of', 'the', 'to', 'a', 'for', 'per'])
const SAME_WORDS = new Map(
  Object.entries({
    no: 'number',
    nr: 'number',
    num: 'number',
    '#': 'number',
    qty: 'quantity',
    hrs: 'hours',
    costs: 'cost',
    replacement: 'replace',
  }),
)
const UNIT =
  /[([]([^()[\]]*)[)\]]|(?:[\s_,/]+in)?[\s_,/]+(h|mins?|minutes|days|years|km|eur|usd|gbp|chf|pln|pct|percent)$|(?: in )?(k?\p{Sc}|%)/iu

/** Equal for headers that say the same: "Cost of repair", "repair_cost" and "RepairCost". */
export function nameOf(header: string): string {
  const words = header
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/\p{L}+|\d+|#/gu)
  return (words ?? [])
    .filter((word) => !FILLERS.has(word))
    .map((word) => SAME_WORDS.get(word) ?? word)
    .join(' ')
}

export function headerOf(text: string): Header {
  const short = text.slice(0, LONGEST_HEADER).normalize('NFKC').replace(/\s+/g, ' ')
  const unit = UNIT.exec(short)
  const name = nameOf((unit ? short.replace(unit[0], ' ') : short).replace(/([a-z])([A-Z])/g, '$1 $2'))
  return { text, name, unit: (unit?.[1] ?? unit?.[2] ?? unit?.[3] ?? '').trim().toLowerCase() }
}

/** The forms under which a name is looked up: with its words in any order, and run together. */
const formsOf = (name: string): string[] =>
  name.includes(' ') ? [name.split(' ').sort().join(' '), name.replaceAll(' ', '')] : [name]

/** How the command line and the contract name a field: `repair-cost`. */
export const keyOf = (field: Field): string => field.label.toLowerCase().replaceAll(' ', '-')

/** A field that a header could mean. `rank` is the header's place among the field's names. */
interface Meaning {
  field: Field
  order: number
  rank: number
  needs?: Field
}

const dictionaries = new WeakMap<Field[], Map<string, Meaning[]>>()

function dictionaryOf(fields: Field[]): Map<string, Meaning[]> {
  const dictionary = dictionaries.get(fields) ?? new Map<string, Meaning[]>()
  if (dictionary.size > 0) return dictionary
  fields.forEach((field, order) => {
    const { label, names, beside, onlyWith } = field
    for (const [rank, name] of [label, ...names, ...(beside?.names ?? [])].entries()) {
      const meaning = { field, order, rank, needs: rank > names.length ? beside?.field : onlyWith }
      for (const form of formsOf(nameOf(name)))
        dictionary.set(form, [...(dictionary.get(form) ?? []), meaning])
    }
  })
  dictionaries.set(fields, dictionary)
  return dictionary
}

/** "Repair (€)" is the repair cost, and "Repair (h)" the repair time. */
function withQuantity({ name, unit }: Header): string {
  if (unit && unitOf(unit, 'money')) return `${name} cost`.trim()
  return unit && name && unitOf(unit, 'hours') ? `${name} time` : ''
}

export interface Match {
  columns: Map<Field, number>
  /** Fields that several columns name equally well. The first of those is in `columns`. */
  rivals: Map<Field, number[]>
}

/** Each field in turn takes the free column that names it best. `fixed` is what the user has settled. */
export function matchHeaders(
  headers: Header[],
  fields: Field[],
  fixed = new Map<number, Field | undefined>(),
): Match {
  const match: Match = { columns: new Map(), rivals: new Map() }
  for (const [column, field] of fixed) if (field) match.columns.set(field, column)
  const dictionary = dictionaryOf(fields)
  const taken = new Set(fixed.keys())
  const take = (spelt: (header: Header) => string): void => {
    const offers = headers
      .flatMap((header, column) =>
        formsOf(spelt(header))
          .flatMap((form) => dictionary.get(form) ?? [])
          .map((meaning) => ({ ...meaning, column })),
      )
      .sort((one, other) => one.order - other.order || one.rank - other.rank)
    for (const { field, rank, needs, column } of offers) {
      if (match.columns.has(field) || taken.has(column) || (needs && !match.columns.has(needs))) continue
      const equal = offers.filter(
        (offer) => offer.field === field && offer.rank === rank && !taken.has(offer.column),
      )
      const among = [...new Set(equal.map((offer) => offer.column))]
      if (among.length > 1) match.rivals.set(field, among)
      match.columns.set(field, column)
      taken.add(column)
    }
  }
  take(({ name }) => name)
  take(({ name }) => name.replace(/(?<=[a-z]{3})s\b/g, ''))
  take(withQuantity)
  return match
}

/** One letter added, dropped or changed, or two swapped. */
function isSlip(typed: string, meant: string): boolean {
  let same = 0
  while (same < typed.length && typed[same] === meant[same]) same++
  const [one, other] = [typed.slice(same), meant.slice(same)]
  const swapped = one[0] === other[1] && one[1] === other[0] && one.slice(2) === other.slice(2)
  return swapped || one.slice(1) === other.slice(1) || one.slice(1) === other || one === other.slice(1)
}

const SHORTEST_SLIP = 4

/** The field that an unknown header is a slip of the finger for. */
export const misspelt = ({ name }: Header, fields: Field[]): Field | undefined =>
  name.length < SHORTEST_SLIP
    ? undefined
    : fields.find(({ label, rare, plain }) => !rare && !plain && isSlip(name, nameOf(label)))
