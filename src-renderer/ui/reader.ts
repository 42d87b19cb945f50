// Reads a form that is held as typed text into a value, or into faults keyed by their field's path: "actions.0.cost".
import { check } from '@shared/model/validate'
import { parseNumber, type Quantity } from '@shared/text/parse-number'
import type * as z from 'zod'

export const MISSING = 'is missing'

export type Faults = Map<string, string>

export interface Reading<Value> {
  /** Given only when there is no fault. */
  value?: Value
  faults: Faults
}

export interface Spelling {
  locale: string
  usageUnit: string
}

/** Gathers the first fault of each field. A field in error reads as a harmless value, so that the rules between fields still run. */
export class Reader {
  readonly faults: Faults = new Map()

  constructor(private readonly spelling: Spelling) {}

  report(path: string, cause: string): void {
    if (!this.faults.has(path)) this.faults.set(path, cause)
  }

  /** `most` is the largest share that makes sense. */
  optional(path: string, text: string, quantity: Quantity, most = 1): number | undefined {
    if (!text.trim()) return undefined
    const parsed = parseNumber(text, { ...this.spelling, quantity })
    const isShare = quantity === 'chance' || quantity === 'percent'
    if (!parsed.ok) this.report(path, parsed.cause)
    else if (!isShare || (parsed.value >= 0 && parsed.value <= most)) return parsed.value
    else
      this.report(
        path,
        quantity === 'chance'
          ? 'must be between 0 and 1, or a percentage such as 85 %'
          : `must be between 0 and ${most * 100} %`,
      )
    return undefined
  }

  required(path: string, text: string, quantity: Quantity): number {
    if (!text.trim()) this.report(path, MISSING)
    return this.optional(path, text, quantity) ?? 1
  }

  name(path: string, text: string): string {
    if (!text.trim()) this.report(path, MISSING)
    return text.trim() || path
  }

  /** `depth` is how many steps of a fault's path to leave out. */
  finish<Value>(schema: z.ZodType<Value>, input: unknown, depth = 0): Reading<Value> {
    const checked = check(schema, input)
    if (!checked.ok)
      for (const { path, cause } of checked.faults) this.report(path.slice(depth).join('.'), cause)
    return { value: checked.ok && this.faults.size === 0 ? checked.value : undefined, faults: this.faults }
  }
}
