// What each row of a log says, before rows are put together into entries.
import { quoted } from '../reader/cells'
import { momentsIn, type Moment } from '../reader/dates'
import { failedIn } from '../reader/flags'
import { numbersIn } from '../reader/numbers'
import type { Table } from '../reader/table'
import { keywordsIn, namesIn, notesIn } from '../reader/texts'
import type { Finder, Known } from './equipment'
import * as column from './fields'

export const ACTION_WORDS = {
  repair: /^(repair(ed)?|fix(ed)?|mend(ed)?|reparatur|repariert)$/,
  replace: /^(replace(d|ment)?|swap(ped)?|renew(ed)?|exchanged?|austausch|getauscht|ersetzt)$/,
  overhead: /^overhead$/,
}

const KINDS = {
  mission: /^(mission|run|shift|trip)$/,
  failure: /^(failure|failed|fault|breakdown)$/,
  work: /^(work( done)?|job|maintenance)$/,
  ...ACTION_WORDS,
  correction: /^correction$/,
}

export interface LogRow extends Partial<
  Record<'length' | 'after' | 'age' | 'ageFactor' | 'cost' | 'time' | 'predicted', number>
> {
  index: number
  moment: Moment
  /** Rows with the same one make one entry. */
  entry?: string
  kind?: keyof typeof KINDS
  subsystem?: string
  components: Known[]
  failed?: boolean
  action?: string
  part?: string
  note?: string
}

const NOTHING = /^(none|nothing|no|nil|ok|0|keine?)$/i

/** A cell may list several tags, unless it is itself one. */
function componentsIn(
  table: Table,
  finder: Finder,
  index: number,
  text: string,
  subsystem?: string,
): Known[] {
  const whole = finder.component(subsystem, text)
  if (typeof whole === 'string' && NOTHING.test(text)) return []
  if (
    column.FAILURE_HEADERS.includes(table.header(column.COMPONENT)?.name ?? '') &&
    /^([1-9]\d?|yes|true)$/i.test(text)
  ) {
    table.fault(
      `${quoted(text)} does not say which component failed. Give its tag, in a column headed "Component"`,
      index,
      column.COMPONENT,
    )
    return []
  }
  if (typeof whole !== 'string') return [whole]
  const tags = text
    .split(/[;,\n+&]| and /)
    .map((tag) => tag.trim())
    .filter(Boolean)
  return (tags.length > 0 ? tags.map((tag) => finder.component(subsystem, tag)) : [whole]).flatMap(
    (found) => {
      if (typeof found === 'string') table.fault(found, index, column.COMPONENT)
      return typeof found === 'string' ? [] : found
    },
  )
}

/** `undated` stands for the date of a table that has none. */
export function logRowsIn(table: Table, finder: Finder, usageUnit: string, undated: Moment): LogRow[] {
  const moments = momentsIn(table, column.DATE, column.CLOCK)
  const [entries, subsystems, actions, parts] = [
    column.ENTRY,
    column.SUBSYSTEM,
    column.ACTION,
    column.PART,
  ].map((field) => namesIn(table, field))
  const [tags, notes] = [notesIn(table, column.COMPONENT), notesIn(table, column.NOTE)]
  const [lengths, afters, ages, factors, costs, times, chances] = [
    column.LENGTH,
    column.AFTER,
    column.AGE,
    column.AGE_FACTOR,
    column.COST,
    column.WORK_HOURS,
    column.PREDICTED,
  ].map((field) => numbersIn(table, field, usageUnit))
  const [kinds, failed] = [keywordsIn(table, column.KIND, KINDS), failedIn(table, column.FAILED)]

  return table.rows.flatMap((_, index) => {
    const [tag, subsystem, length] = [tags[index], subsystems[index], lengths[index]]
    // A mission's further failures often stand below it, with no date of their own.
    if (!moments[index] && length === undefined && index > 0 && table.cell(index, column.DATE) === '') {
      moments[index] = moments[index - 1]
      entries[index] ??= entries[index - 1]
    }
    const moment = table.has(column.DATE) ? moments[index] : undated
    if (!moment) table.fault('is empty', index, column.DATE)
    const owner = subsystem === undefined ? undefined : finder.subsystem(subsystem)
    if (typeof owner === 'string') table.fault(owner, index, column.SUBSYSTEM)
    const components =
      tag === undefined || typeof owner === 'string' ? [] : componentsIn(table, finder, index, tag, subsystem)
    if (!moment || column.LOG_TABLE.fields.some((field) => table.isFaulty(index, field))) return []
    return {
      index,
      moment,
      entry: entries[index],
      kind: kinds[index],
      subsystem,
      components,
      failed: failed[index],
      action: actions[index],
      length,
      after: afters[index],
      age: ages[index],
      ageFactor: factors[index],
      cost: costs[index],
      time: times[index],
      predicted: chances[index],
      part: parts[index],
      note: notes[index],
    }
  })
}
