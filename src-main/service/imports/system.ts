import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import type { ImportTarget } from '@shared/api/imports'
import { actionKindSchema } from '@shared/model/equipment'
import { mapPlaces } from '@shared/model/blocks'
import { own } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import type { Setup } from '@shared/model/system'
import type { TableChoices } from '@shared/model/table'
import { crewsNamedIn } from '@shared/model/tasks'
import { placedByComponent } from '@shared/reliability/stages'
import { createFormat } from '@shared/text/format'
import { inWords } from '@shared/text/lists'
import { readSystem } from '../../exchange/tables/system/read'
import type { Store } from '../../store'
import { readSettings } from '../settings'
import { componentsIn } from '../systems/equipment'
import { systemOf } from '../systems/from-scenario'
import { freeSystemName } from '../systems/names'
import { createSystem, updateSystem } from '../systems/save'
import { blockChanges, withConnectionsOf } from './blocks'
import { asInTable, changesInWords, figure, several, type Prepared } from './prepared'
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

/** Each subsystem as its components see it, which is the same however it shares lives and actions among them. */
function substanceOf({ subsystems, blocks, crews }: Setup): Map<string, unknown> {
  const placed = placedByComponent({ blocks })
  const crewOf = new Map(Object.entries(crews))
  return new Map(
    subsystems.map(({ life, actions, components, ...rest }) => {
      const fitted = components.map(({ installedAfter, actions: its = actions, ...component }) => ({
        life,
        ...component,
        actions: actionKindSchema.options.map((kind) => its.filter((action) => action.kind === kind)),
      }))
      const substance = {
        ...rest,
        ...(placed.has(rest.id) && { needed: undefined }),
        fitted,
        people: crewOf.get(rest.crew),
      }
      return [rest.name, asInTable(substance)]
    }),
  )
}

function differences(old: Setup, setup: Setup): string[] {
  const [before, after] = [substanceOf(old), substanceOf(setup)]
  const kept = new Set(componentsIn(setup).map(({ id }) => id))
  const lost = old.subsystems
    .filter(({ name }) => after.has(name))
    .flatMap(({ components }) => components.filter(({ id }) => !kept.has(id)))
  const [was, now] = [[...before.keys()], [...after.keys()]]
  const ofSubsystems = new Set(setup.subsystems.map(({ crew }) => crew))
  const otherCrews = [...crewsNamedIn(setup)].filter((crew) => !ofSubsystems.has(crew))
  const details = [
    old.name !== setup.name && 'the name',
    old.description !== setup.description && 'the description',
    figure(old.missionLength) !== figure(setup.missionLength) && 'the mission length',
    figure(old.timeSpread ?? 0) !== figure(setup.timeSpread ?? 0) && 'the spread of times',
    otherCrews.some((crew) => !isDeepStrictEqual(own(old.crews, crew), own(setup.crews, crew))) &&
      'the crews',
    !isDeepStrictEqual(
      was.filter((name) => after.has(name)),
      now.filter((name) => before.has(name)),
    ) && 'the order of the subsystems',
  ]
  return [
    ...changesInWords('subsystem', {
      Adds: now.filter((name) => !before.has(name)),
      Changes: now.filter(
        (name) => before.has(name) && !isDeepStrictEqual(before.get(name), after.get(name)),
      ),
      Removes: was.filter((name) => !after.has(name)),
    }),
    ...changesInWords('component', { Removes: lost.map(({ tag }) => tag) }),
    ...(details.some(Boolean) ? [`Changes ${inWords(details)}.`] : []),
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
  }
  const stock = stockChange(store, Object.entries(scenario.stock))
  if (old) {
    const whole = withCrewsOf(old.setup, withTasksOf(old.setup, withIdsOf(old.setup, read), table))
    const setup = withConnectionsOf(old.setup, whole, table, givesBlocks)
    if (!setup) return { table }
    const outcome = [
      ...differences(old.setup, setup),
      ...blockChanges(old.setup, setup),
      ...taskChanges(old.setup, setup),
      ...stock.outcome,
    ]
    if (outcome.length === 0) return { table, outcome: [`${old.setup.name} already matches this table.`] }
    const apply = (): number => {
      stock.apply()
      updateSystem(store, old, setup)
      return old.id
    }
    const keepsBlocks = !!setup.blocks?.length && setup.blocks === old.setup.blocks
    const keepsTasks = !!setup.tasks?.length && setup.tasks === old.setup.tasks
    const kept = `${inWords(['The history', keepsBlocks && 'the blocks', keepsTasks && 'the tasks'])} ${keepsBlocks || keepsTasks ? 'are' : 'is'} kept.`
    return { table, outcome: [...outcome, kept], apply }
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
