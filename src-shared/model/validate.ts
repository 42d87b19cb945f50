import type * as z from 'zod'
import { invalidInput, type Fault } from '../errors'

type Issue = z.core.$ZodIssue
type Path = Fault['path']

const MOST_FAULTS = 200

const TYPE_WORDS: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  record: 'an object',
}

const oneOf = (values: readonly unknown[]): string =>
  `must be ${values.length > 1 ? 'one of ' : ''}${values.map((value) => JSON.stringify(value)).join(', ')}`

function sizeCause(origin: string, bound: string): string {
  if (origin === 'array') return `must list ${bound}`
  return origin === 'string' ? `must have ${bound} characters` : `must be ${bound}`
}

/** Plain words for zod's stock complaints. A message given in a schema goes before these. */
function plainCause(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type':
      return issue.input === undefined
        ? 'is missing'
        : `must be ${TYPE_WORDS[issue.expected] ?? issue.expected}`
    case 'too_small':
      return sizeCause(issue.origin, `${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`)
    case 'too_big':
      return sizeCause(issue.origin, `${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}`)
    case 'invalid_value':
      return oneOf(issue.values)
    case 'invalid_union':
      return 'options' in issue && Array.isArray(issue.options) ? oneOf(issue.options) : undefined
    default:
      return undefined
  }
}

const member = (value: unknown, key: string | number): unknown =>
  typeof value === 'object' && value !== null ? (value as Record<string | number, unknown>)[key] : undefined

const valueAt = (input: unknown, path: Path): unknown => path.reduce(member, input)

/** Spells a path with the names along it: `subsystems[2] ("Pumps").life.reliability`. */
function placeOf(input: unknown, path: Path): string {
  let place = ''
  let value = input
  for (const key of path) {
    value = member(value, key)
    if (typeof key === 'string') {
      place += `${place && '.'}${key.slice(0, 60)}`
      continue
    }
    const label = member(value, 'name') ?? member(value, 'tag')
    place += typeof label === 'string' ? `[${key}] ("${label.slice(0, 60)}")` : `[${key}]`
  }
  return place
}

/** The branch of a union that the input was most likely meant for, if one stands out. */
function nearestBranch(branches: Issue[][]): Issue[] | undefined {
  const distance = (issues: Issue[]): number => {
    const atRoot = issues.filter((issue) => issue.path.length === 0)
    if (atRoot.some((issue) => issue.code === 'invalid_type' && issue.expected !== 'int')) return Infinity
    return atRoot.reduce(
      (sum, issue) => sum + (issue.code === 'unrecognized_keys' ? issue.keys.length : 0),
      0,
    )
  }
  const distances = branches.map(distance)
  const least = Math.min(...distances)
  const standsOut = least < Infinity && distances.indexOf(least) === distances.lastIndexOf(least)
  return standsOut ? branches[distances.indexOf(least)] : undefined
}

function* faultsIn(issues: Issue[], input: unknown, base: Path): Generator<Fault> {
  const fault = (path: Path, cause: string): Fault => ({ path, place: placeOf(input, path), cause })
  for (const issue of issues) {
    const path = [...base, ...issue.path.map((key) => (typeof key === 'number' ? key : String(key)))]
    const value = valueAt(input, path)
    if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys) yield fault([...path, key], 'is not a known field: check its spelling')
    } else if (issue.code === 'invalid_union' && issue.errors.length > 0) {
      const branch = nearestBranch(issue.errors)
      if (branch) yield* faultsIn(branch, input, path)
      else {
        yield fault(path, value === undefined ? 'is missing' : issue.message)
        yield* faultsIn(unknownToAll(issue.errors), input, path)
      }
    } else {
      const outOfRange = typeof value === 'number' && (issue.code === 'too_big' || issue.code === 'too_small')
      yield fault(path, outOfRange ? `${issue.message}, not ${value}` : issue.message)
    }
  }
}

/** The fields that no branch of a union knows: those are misspelt, whichever branch was meant. */
function unknownToAll(branches: Issue[][]): Issue[] {
  const keysOf = (issues: Issue[]): string[] =>
    issues.flatMap((issue) =>
      issue.code === 'unrecognized_keys' && issue.path.length === 0 ? issue.keys : [],
    )
  const [first, ...others] = branches.map((issues) => new Set(keysOf(issues)))
  const keys = [...first].filter((key) => others.every((known) => known.has(key)))
  return [{ code: 'unrecognized_keys', keys, path: [], message: '' }]
}

export type Checked<Value> = { ok: true; value: Value } | { ok: false; faults: Fault[] }

/** Checks an input against a schema, for forms that show each fault beside its field. */
export function check<Schema extends z.ZodType>(schema: Schema, input: unknown): Checked<z.output<Schema>> {
  const parsed = schema.safeParse(input, { error: plainCause })
  if (parsed.success) return { ok: true, value: parsed.data }
  const faults: Fault[] = []
  for (const fault of faultsIn(parsed.error.issues, input, [])) if (faults.push(fault) === MOST_FAULTS) break
  return { ok: false, faults }
}

/** Like `check`, but throws an `invalid` error that names each place and cause. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const checked = check(schema, input)
  if (!checked.ok) throw invalidInput(checked.faults)
  return checked.value
}
