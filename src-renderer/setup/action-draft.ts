// An action as it is being typed, and as it is read back.
import { numberText } from '@renderer/ui/number-text'
import type { Reader } from '@renderer/ui/reader'
import type { Action } from '@shared/model/equipment'
import { count, name as nameSchema } from '@shared/model/fields'
import { check } from '@shared/model/validate'
import { anyTyped, readSpread, spreadText, type TranslateNeeds } from './draft-values'

export type PartDraft = Record<'name' | 'quantity', string>

export interface ActionDraft
  extends
    Pick<Action, 'kind' | 'on'>,
    Record<
      'name' | 'ageFactor' | 'cost' | 'time' | 'part' | 'instructions' | 'people' | 'crew' | 'timeSpread',
      string
    > {
  parts: PartDraft[]
  needs: string[]
  /** Its place in the list that was last saved, by which its logged hours find it. */
  savedAt?: number
}

export const newAction = (fields: Partial<ActionDraft>): ActionDraft => ({
  kind: 'repair',
  on: 'failed',
  name: '',
  ageFactor: '',
  cost: '',
  time: '',
  part: '',
  instructions: '',
  people: '',
  crew: '',
  timeSpread: '',
  parts: [],
  needs: [],
  ...fields,
})

/** Whether it has any of the fields that stay out of sight until they are asked for. */
export const hasExtras = ({ people, crew, timeSpread, parts, needs }: ActionDraft): boolean =>
  needs.length > 0 || anyTyped(people, crew, timeSpread, ...parts.map(({ name }) => name))

export const partsNamedBy = ({ part, parts }: ActionDraft): string[] =>
  [part, ...parts.map(({ name }) => name)].map((name) => name.trim()).filter(Boolean)

export const actionDrafts = (actions: Action[], locale: string, idsOf: TranslateNeeds): ActionDraft[] =>
  actions.map((action, savedAt) => ({
    kind: action.kind,
    on: action.on,
    name: action.name ?? '',
    ageFactor: action.ageFactor === 1 ? '' : numberText(action.ageFactor, locale, 'percent'),
    cost: numberText(action.cost, locale),
    time: numberText(action.time, locale),
    part: action.part ?? '',
    instructions: action.instructions ?? '',
    people: numberText(action.people, locale),
    crew: action.crew ?? '',
    timeSpread: spreadText(action.timeSpread, locale),
    parts: Object.entries(action.parts ?? {}).map(([name, quantity]) => ({
      name,
      quantity: numberText(quantity, locale),
    })),
    needs: idsOf(action.needs ?? []),
    savedAt,
  }))

/** Faults are filed by row. A part that is listed twice counts with both its quantities. */
function readParts(read: Reader, at: string, rows: PartDraft[]): Action['parts'] {
  const parts = new Map<string, number>()
  rows.forEach((row, index) => {
    if (!anyTyped(row.name, row.quantity)) return
    const name = read.name(`${at}.${index}.name`, row.name)
    const quantity = read.optional(`${at}.${index}.quantity`, row.quantity, 'count') ?? 1
    const [named, counted] = [check(nameSchema, name), check(count, quantity)]
    if (!named.ok) read.report(`${at}.${index}.name`, named.faults[0].cause)
    else if (!counted.ok) read.report(`${at}.${index}.quantity`, counted.faults[0].cause)
    else parts.set(name, (parts.get(name) ?? 0) + quantity)
  })
  return parts.size > 0 ? Object.fromEntries(parts) : undefined
}

function readAction(read: Reader, at: string, action: ActionDraft, namesOf: TranslateNeeds): Action {
  const { kind, on, name, part, crew, instructions } = action
  const people = read.optional(`${at}.people`, action.people, 'count')
  const timeSpread = readSpread(read, `${at}.timeSpread`, action.timeSpread)
  const parts = readParts(read, `${at}.parts`, action.parts)
  const needs = namesOf(action.needs)
  return {
    kind,
    on,
    ...(name.trim() && { name: name.trim() }),
    ...(part.trim() && { part: part.trim() }),
    ...(instructions.trim() && { instructions: instructions.trim() }),
    ageFactor: kind === 'repair' ? (read.optional(`${at}.ageFactor`, action.ageFactor, 'percent') ?? 1) : 1,
    cost: read.optional(`${at}.cost`, action.cost, 'money') ?? 0,
    time: read.optional(`${at}.time`, action.time, 'hours') ?? 0,
    ...(parts && { parts }),
    ...(needs.length > 0 && { needs }),
    ...(people !== undefined && { people }),
    ...(crew.trim() && { crew: crew.trim() }),
    ...(timeSpread !== undefined && { timeSpread }),
  }
}

export const readActions = (
  read: Reader,
  at: string,
  actions: ActionDraft[],
  namesOf: TranslateNeeds,
): Action[] => actions.map((action, index) => readAction(read, `${at}.${index}`, action, namesOf))
