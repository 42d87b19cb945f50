// The columns of the actions in a system's table.
import { actionKindSchema, ageFactorSchema, peopleSchema, type ActionKind } from '@shared/model/equipment'
import { amount, count } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import { numberField, type Field, type NumberField } from '../reader/headers'
import { spreadField } from './spread'
import { PEOPLE_WORDS } from './tasks/fields'

/** The columns of one action. A second repair has "Repair 2 cost", and so on. */
export interface ActionColumns {
  kind: ActionKind
  fields: Record<'cost' | 'time' | 'ageFactor' | 'spares' | 'people' | 'timeSpread', NumberField> &
    Record<'name' | 'on' | 'part' | 'parts' | 'needs' | 'crew' | 'instructions', Field>
}

const OTHER_NAMES: Record<ActionKind, Partial<Record<keyof ActionColumns['fields'], string[]>>> = {
  repair: {
    cost: ['repair price', 'fix cost', 'reparaturkosten'],
    time: ['repair hours', 'repair duration', 'fix time', 'mttr', 'reparaturzeit', 'reparaturdauer'],
    ageFactor: ['age factor'],
  },
  replace: {
    cost: ['replace price', 'new cost', 'new price', 'swap cost', 'austauschkosten', 'ersatzkosten'],
    time: ['replace hours', 'replace duration', 'swap time', 'austauschzeit', 'austauschdauer'],
    part: ['part', 'spare part', 'part name', 'part number', 'ersatzteil'],
    parts: ['other parts', 'parts list'],
    spares: [
      'spares',
      'spare',
      'spare parts',
      'number of spares',
      'spares in stock',
      'spares available',
      'spares on hand',
      'spare units',
      'stock',
      'in stock',
      'on hand',
      'ersatzteile',
      'bestand',
    ],
  },
}

function actionColumns(kind: ActionKind, position: number): ActionColumns {
  const start = `${kind === 'repair' ? 'Repair' : 'Replace'}${position > 0 ? ` ${position + 1}` : ''}`
  const others = position === 0 ? OTHER_NAMES[kind] : {}
  const starting = (words: string[]): string[] => words.map((word) => `${start} ${word}`)
  const part = { label: `${start} part`, names: others.part ?? [] }
  const fields = {
    cost: numberField(`${start} cost`, 'money', amount, others.cost),
    time: numberField(`${start} time`, 'hours', amount, others.time),
    name: { label: `${start} name`, names: [] },
    on: { label: `${start} on`, names: [`${start} applies to`] },
    ageFactor: numberField(`${start} age factor`, 'chance', ageFactorSchema, others.ageFactor),
    part,
    spares: numberField(`${start} spares`, 'count', count, others.spares),
    parts: {
      label: `${start} other parts`,
      names: [...starting(['parts list']), ...(others.parts ?? [])],
      beside: { field: part, names: starting(['parts']) },
    },
    needs: { label: `${start} needs`, names: starting(['requires']) },
    crew: { label: `${start} crew`, names: starting(['trade', 'craft']) },
    people: numberField(`${start} people`, 'count', peopleSchema, starting(PEOPLE_WORDS.slice(1))),
    timeSpread: spreadField(`${start} spread`, starting(['time spread'])),
    instructions: { label: `${start} instructions`, names: [] },
  }
  for (const field of Object.values<Field>(fields)) field.rare = position > 0
  return { kind, fields }
}

export const ACTION_COLUMNS = actionKindSchema.options.flatMap((kind) =>
  Array.from({ length: MAX.actions }, (_, position) => actionColumns(kind, position)),
)

/** A row with only these gives a part's stock. */
export const STOCK_COLUMNS = ACTION_COLUMNS[MAX.actions * actionKindSchema.options.indexOf('replace')].fields
