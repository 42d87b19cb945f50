// What the drafts of subsystems, actions and tasks have in common.
import { numberText } from '@renderer/ui/number-text'
import type { Reader } from '@renderer/ui/reader'
import { MAIN_CREW } from '@shared/model/equipment'
import { MAX } from '@shared/model/limits'

export const newId = (): string => crypto.randomUUID().slice(-12)

/** Unlike structuredClone, this takes Vue's proxies. */
export const clone = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value))

/** With an id of its own, and a name that is not taken. */
export function copyOf<Row extends Record<'id' | 'name', string>>(row: Row, takenNames: Set<string>): Row {
  const copy = { ...clone(row), id: newId() }
  for (let n = 2; copy.name && takenNames.has(copy.name); n++) copy.name = `${row.name} ${n}`
  return copy
}

export const anyTyped = (...texts: string[]): boolean => texts.some((text) => text.trim() !== '')

export const crewOf = ({ crew }: { crew: string }): string => crew.trim() || MAIN_CREW

export const crewText = (crew: string): string => (crew === MAIN_CREW ? '' : crew)

export const spreadText = (spread: number | undefined, locale: string): string =>
  spread === undefined ? '' : `${numberText(spread, locale, 'percent')} %`

export function readSpread(read: Reader, path: string, text: string): number | undefined {
  const spread = read.optional(path, text, 'percent', MAX.timeSpread)
  // A file gives it as 0.3, which here would be under 1 %.
  if (spread && spread < 0.01 && !text.includes('%')) read.report(path, 'must be a percentage, such as 30')
  return spread
}

/** A draft holds what is needed by the tasks' ids, so that a change of name carries through. A set-up holds names. */
export type TranslateNeeds = (needs: readonly string[]) => string[]
