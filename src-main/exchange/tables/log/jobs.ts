import { actionKindSchema, actionName } from '@shared/model/equipment'
import { given } from '@shared/model/fields'
import type { DoneJob } from '@shared/model/log'
import { folded, quoted } from '../reader/cells'
import type { Table } from '../reader/table'
import type { Known } from './equipment'
import { ACTION, PART, PARTS } from './fields'
import { ACTION_WORDS, type LogRow } from './rows'

/** What a row leaves unsaid about a job comes from the component's action in the set-up. */
export function jobIn(table: Table, row: LogRow, { id, tag = '', actions }: Known): DoneJob | undefined {
  const written = folded(row.action ?? '')
  const stated = actionKindSchema.options.find((kind) => kind === row.kind)
  const worded = stated ?? actionKindSchema.options.find((kind) => ACTION_WORDS[kind].test(written))
  const named = actions.filter(
    (action) => folded(actionName(action)) === written && (stated ?? action.kind) === action.kind,
  )
  const ofKind = stated && written ? [] : actions.filter((action) => action.kind === worded)
  // One name may stand for a job on a failed component, and for another on a working one.
  const usual =
    named.find(({ cost }) => cost === row.cost) ??
    named.at(0) ??
    ofKind.find(({ name }) => !name) ??
    ofKind.at(0)
  const kind = usual?.kind ?? worded
  if (!kind) {
    const names = [...new Set([...actionKindSchema.options, ...actions.map(actionName)])]
    table.fault(
      `must be an action on ${quoted(tag)} (${names.join(', ')}), not ${quoted(row.action ?? '')}`,
      row.index,
      ACTION,
    )
    return undefined
  }
  if (usual && row.cost === undefined) table.notes.add('A job with no cost takes the cost in the set-up.')
  const { part, parts } = (table.has(PART) || table.has(PARTS) ? row : usual) ?? {}
  const unsaid = row.isWhole ? undefined : usual
  const people = row.people ?? unsaid?.people ?? 1
  return {
    componentId: id,
    action: (stated && row.action) || (usual ? actionName(usual) : kind),
    kind,
    ageFactor: row.ageFactor ?? usual?.ageFactor ?? 1,
    cost: row.cost ?? usual?.cost ?? 0,
    time: row.time ?? usual?.time ?? 0,
    ...given({ part, parts, people: people > 1 ? people : undefined, crew: row.crew ?? unsaid?.crew }),
  }
}
