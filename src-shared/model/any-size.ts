// zod keeps every fault that it meets, and runs out of stack or memory on some hundred thousand of them.
import type * as z from 'zod'
import { AppError } from '../errors'
import { MAX } from './limits'
import { validate } from './validate'

const FEW_VALUES = 20_000
const FIRST_ITEMS = 20

const isContainer = (value: unknown): value is object => typeof value === 'object' && value !== null

/** Stops at the first limit that is passed. */
function countValues(input: unknown): number {
  let count = 0
  const visit = (value: unknown, depth: number): void => {
    if (++count > MAX.jsonValues)
      throw new AppError('too-large', `This holds more than the limit of ${MAX.jsonValues} values.`)
    if (!isContainer(value)) return
    if (depth === MAX.jsonDepth)
      throw new AppError('too-large', `This is nested deeper than the limit of ${MAX.jsonDepth}.`)
    for (const member of Array.isArray(value) ? value : Object.values(value)) visit(member, depth + 1)
  }
  visit(input, 0)
  return count
}

function withShortLists(value: unknown): unknown {
  if (Array.isArray(value)) return value.slice(0, FIRST_ITEMS).map(withShortLists)
  if (!isContainer(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withShortLists(member)]))
}

/** A fault that runs through a long list shows in its first items. Rules between fields need the whole. */
function expectSoundStart(schema: z.ZodType, input: unknown): void {
  const start = withShortLists(input)
  if (schema.safeParse(start).error?.issues.some(({ code }) => code !== 'custom')) validate(schema, start)
}

/** Like `validate`, for input from outside, however large it is and however much of it is wrong. */
export function validateAnySize<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  if (countValues(input) > FEW_VALUES) expectSoundStart(schema, input)
  try {
    return validate(schema, input)
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    throw new AppError('invalid', 'This has too many faults to list. Try a part of it to see what they are.')
  }
}
