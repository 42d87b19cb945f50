import { randomUUID } from 'node:crypto'
import type { ImportTarget } from '@shared/api/imports'
import { mapPlaces } from '@shared/model/blocks'
import { given } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import type { Setup } from '@shared/model/system'
import type { TableChoices } from '@shared/model/table'
import { crewsNamedIn } from '@shared/model/tasks'
import { createFormat } from '@shared/text/format'
import { inWords } from '@shared/text/lists'
import { listed } from '../../exchange/tables/reader/cells'
import { readSystem } from '../../exchange/tables/system/read'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import { readSettings } from '../settings'
import { componentsIn } from '../systems/equipment'
import { systemOf } from '../systems/from-scenario'
import { lostTasksInWords } from '../systems/lost-tasks'
import { freeSystemName } from '../systems/names'
import { createSystem, siblingsReached, updateSystem } from '../systems/save'
import { blockChanges, withConnectionsOf } from './blocks'
import { several, type Prepared } from './prepared'
import { setupChanges } from './setup-changes'
import { partSpeller, stockChange } from './stock'
import { taskChanges, tasksWithIds, withTasksOf } from './tasks'

/** Subsystems are known again by name and components by tag, so that their history stays with them. */
function withIdsOf(old: Setup, setup: Setup): Setup {
  const byName = new Map(old.subsystems.map((subsystem) => [subsystem.name, subsystem]))
  const subsystems = setup.subsystems.map((subsystem) => {
    const was = byName.get(subsystem.name)
    const ids = new Map(was?.components.map(({ tag, id }) => [tag, id]))
    const components = subsystem.components.map((component) => ({
      ...component,
      id: ids.get(component.tag) ?? randomUUID(),
    }))
    return { ...subsystem, id: was?.id ?? randomUUID(), components }
  })
  const idsNow = new Map<string | undefined, string>()
  setup.subsystems.forEach(({ id, components }, at) => {
    idsNow.set(id, subsystems[at].id)
    components.forEach(({ id }, index) => idsNow.set(id, subsystems[at].components[index].id))
  })
  const blocks = setup.blocks?.map((block) =>
    mapPlaces(block, (place) => ({
      ...place,
      subsystem: idsNow.get(place.subsystem) as string,
      ...(place.component && { component: idsNow.get(place.component) }),
    })),
  )
  return { ...setup, subsystems, ...(blocks && { blocks }) }
}

/** A crew that still has work keeps its people, unless the table gives them. */
function withCrewsOf(old: Setup, setup: Setup): Setup {
  const crews = crewsNamedIn(setup)
  const kept = Object.entries(old.crews).filter(([crew]) => crews.has(crew))
  return { ...setup, crews: { ...Object.fromEntries(kept), ...setup.crews } }
}

/** A table that goes over one machine goes over its whole type. */
function reachInWords(store: Store, old: StoredSystem, setup: Setup): string[] {
  const reached = siblingsReached(store, old, setup)
  const names = reached.map(({ sibling }) => sibling.setup.name)
  if (names.length === 0) return []
  const type = store.machineTypes.of(old.id)?.name
  return [
    `The change also reaches ${several(names.length, 'other machine')} of the type "${type}": ${listed(names)}. Each keeps its own ages and failures.`,
    ...reached.flatMap((each) => lostTasksInWords(store, each.sibling, each.setup)),
  ]
}

export function prepareSystem(
  store: Store,
  { bytes, title }: { bytes: Uint8Array; title: string },
  choices: TableChoices,
  target: Extract<ImportTarget, { kind: 'system' }>,
): Prepared {
  const old = target.systemId === undefined ? undefined : store.systems.get(target.systemId)
  const settings = readSettings(store)
  const nameWith = (written?: string): string =>
    old ? (target.name ?? old.setup.name) : freeSystemName(store, target.name ?? (written || title))
  const spell = partSpeller(store)
  const {
    table,
    scenario,
    description,
    tasks = [],
    givesBlocks = false,
  } = readSystem(bytes, choices, {
    missionLength: target.missionLength,
    usualMissionLength: old?.setup.missionLength,
    usageUnit: settings.usageUnit,
    missionAdvice: 'Enter it above.',
    hasBlocks: !!old?.setup.blocks?.length,
    storedTasks: old?.setup.tasks?.map(({ name }) => name),
    parts(written) {
      // The stock is shared, and another system may well have "Pumps" too.
      const ending = ` (${nameWith(written).slice(0, MAX.nameLength / 2)})`
      return {
        nameFor: (subsystem) => subsystem.slice(0, MAX.nameLength - ending.length) + ending,
        spell,
        isKnown: (part) => store.stock.quantity(spell(part)) !== undefined,
        stockOf: (part) => store.stock.quantity(part) ?? 0,
      }
    },
  })
  if (!scenario) return { table }

  const { tasks: planned, ...equipment } = systemOf(scenario).setup
  const read: Setup = {
    ...equipment,
    ...(tasks.length > 0 && { tasks: tasksWithIds(tasks, old?.setup) }),
    name: nameWith(scenario.name),
    description: description ?? old?.setup.description ?? '',
    // No table has a column for it.
    ...given({ failureCost: old?.setup.failureCost }),
  }
  const stock = stockChange(store, Object.entries(scenario.stock))
  if (old) {
    const whole = withCrewsOf(old.setup, withTasksOf(old.setup, withIdsOf(old.setup, read), table))
    const setup = withConnectionsOf(old.setup, whole, table, givesBlocks)
    if (!setup) return { table }
    const outcome = [...setupChanges(old.setup, setup), ...stock.outcome]
    if (outcome.length === 0) return { table, outcome: [`${old.setup.name} already matches this table.`] }
    const apply = (): number => {
      stock.apply()
      updateSystem(store, old, setup)
      return old.id
    }
    const keepsBlocks = !!setup.blocks?.length && setup.blocks === old.setup.blocks
    const keepsTasks = !!setup.tasks?.length && setup.tasks === old.setup.tasks
    const kept = `${inWords(['The history', keepsBlocks && 'the blocks', keepsTasks && 'the tasks'])} ${keepsBlocks || keepsTasks ? 'are' : 'is'} kept.`
    return {
      table,
      outcome: [...outcome, ...lostTasksInWords(store, old, setup), ...reachInWords(store, old, setup), kept],
      apply,
    }
  }
  if (scenario.missionLength === undefined)
    table.notes.add(
      `The mission length is set to ${createFormat(settings).usage(read.missionLength)}. With these lives, it changes no chance.`,
    )
  const components = componentsIn(read)
  const failed = components.filter((component) => component.failed).length
  const size = `${several(read.subsystems.length, 'subsystem')} and ${several(components.length, 'component')}`
  return {
    table,
    outcome: [
      `Adds the system "${read.name}", with ${size}${failed > 0 ? `, ${failed} of them failed` : ''}.`,
      ...blockChanges({ ...read, blocks: [] }, read),
      ...taskChanges({}, read),
      ...stock.outcome,
    ],
    apply: () => stock.apply() ?? createSystem(store, read),
  }
}
