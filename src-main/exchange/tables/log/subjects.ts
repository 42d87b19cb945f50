// The components that a log's rows are about.
import { listed, quoted } from '../reader/cells'
import type { Field } from '../reader/headers'
import type { Table } from '../reader/table'
import type { Finder, Known, KnownTask, Miss } from './equipment'
import { FAILURE_HEADERS, SUBSYSTEM } from './fields'

const NOTHING = /^(none|nothing|no|nil|ok|0|keine?)$/i
const COUNT_OR_YES = /^([1-9]\d?|yes|true)$/i

export class Subjects {
  /** Names that the system does not have. */
  private readonly strangers = new Set<string>()

  constructor(
    private readonly table: Table,
    private readonly finder: Finder,
  ) {}

  private miss({ cause, stranger }: Miss, name: string, index: number, field: Field): void {
    if (stranger) this.strangers.add(name)
    if (!stranger || this.table.choices.strangers !== 'skipped') this.table.fault(cause, index, field)
  }

  /** Nothing where a row names equipment and none of it is found. A cell may list several tags, unless it is one. */
  in(
    index: number,
    subsystem: string | undefined,
    text: string | undefined,
    field: Field,
  ): Known[] | undefined {
    const { table, finder } = this
    if (subsystem !== undefined) {
      const owner = finder.subsystem(subsystem)
      if ('cause' in owner) return void this.miss(owner, subsystem, index, SUBSYSTEM)
    }
    if (text === undefined) return []
    const whole = finder.component(subsystem, text)
    if ('cause' in whole && NOTHING.test(text)) return []
    if (FAILURE_HEADERS.includes(table.header(field)?.name ?? '') && COUNT_OR_YES.test(text)) {
      const cause = `${quoted(text)} does not say which component failed. Give its tag, in a column headed "Component"`
      return void table.fault(cause, index, field)
    }
    if (!('cause' in whole)) return [whole]
    const tags = text
      .split(/[;,\n+&]| and /)
      .map((tag) => tag.trim())
      .filter(Boolean)
    const known = (tags.length > 0 ? tags : [text]).flatMap((tag) => {
      const found = finder.component(subsystem, tag)
      if ('cause' in found) this.miss(found, tag, index, field)
      return 'cause' in found ? [] : found
    })
    return known.length > 0 ? known : undefined
  }

  task(index: number, name: string, field: Field): KnownTask | undefined {
    if (name === '') return void this.table.fault('is empty: say which task is meant', index, field)
    const found = this.finder.task(name)
    return 'cause' in found ? void this.miss(found, name, index, field) : found
  }

  /** A plant's log may cover other systems, and an old one equipment that is long gone. */
  reportStrangers(): void {
    const { table, strangers } = this
    if (strangers.size === 0) return
    const names = listed([...strangers].map(quoted))
    table.used.strangers = table.choices.strangers ?? 'listed'
    if (table.used.strangers === 'skipped') table.notes.add(`Left out, as no part of this system: ${names}.`)
    else
      table.questions.push({
        text: `This system has nothing called ${names}. Correct the table or the set-up, or go on without.`,
        answers: [{ label: 'Leave that equipment out', choice: { strangers: 'skipped' } }],
      })
  }
}
