import { AppError } from '@shared/errors'
import { mapPlaces } from '@shared/model/blocks'
import { localNow } from '@shared/model/clock'
import type { Work } from '@shared/model/log'
import { componentsOf, type Scenario, type Subsystem } from '@shared/model/scenario'
import type { BreakSettings, Setup, SubsystemSetup } from '@shared/model/system'
import type { Store } from '../../store'
import { distinctNames, freeSystemName } from './names'
import { createSystem } from './save'

/** For a scenario whose lives are all per mission, where the length changes no figure. */
const ANY_MISSION_LENGTH = 24

function subsystemSetup(subsystem: Subsystem, id: string, name: string): SubsystemSetup {
  const { components, failed, pins, ...fields } = subsystem
  const listed =
    typeof components === 'number'
      ? componentsOf(subsystem).map(({ tag, failed, age }) => ({ tag, failed, age }))
      : components
  return {
    ...fields,
    id,
    name,
    components: listed.map((component, index) => ({ ...component, id: `${id}c${index + 1}` })),
  }
}

const nameOf = ({ name }: Scenario): string => name.trim() || 'Imported scenario'

export function systemOf(scenario: Scenario): { setup: Setup; break: BreakSettings } {
  const {
    limits,
    margin,
    goal,
    crews,
    timeSpread,
    failureCost,
    missionLength = ANY_MISSION_LENGTH,
  } = scenario
  // A scenario may use one name twice, and a set-up may not.
  const names = distinctNames(scenario.subsystems.map(({ name }) => name))
  const subsystems = scenario.subsystems.map((listed, index) =>
    subsystemSetup(listed, `s${index + 1}`, names[index]),
  )
  const pins = scenario.subsystems.flatMap(({ pins = [] }, index) =>
    pins.flatMap(({ component, ...pin }) =>
      subsystems[index].components
        .filter(({ tag }) => tag === component)
        .map(({ id }) => ({ componentId: id, ...pin })),
    ),
  )
  const named = new Map(subsystems.map((subsystem) => [subsystem.name, subsystem]))
  const blocks = scenario.blocks?.map((block) =>
    mapPlaces(block, (place) => {
      // The schema's rules see to it that every place exists.
      const { id, components } = named.get(place.subsystem) as SubsystemSetup
      const component = components.find(({ tag }) => tag === place.component)
      return { ...place, subsystem: id, ...(component && { component: component.id }) }
    }),
  )
  const tasks = scenario.tasks?.map(({ open, ...task }, index) => ({ ...task, id: `t${index + 1}` }))
  return {
    setup: {
      name: nameOf(scenario),
      description: '',
      missionLength,
      subsystems,
      ...(blocks && { blocks }),
      ...(tasks && { tasks }),
      ...(timeSpread !== undefined && { timeSpread }),
      crews,
      ...(failureCost !== undefined && { failureCost }),
    },
    break: { limits, ...(margin !== undefined && { margin }), goal, crews: {}, pins },
  }
}

/** A system knows what is open from its log. The scenario's limits are what was left afterwards, so nothing is charged. */
function openingsIn(scenario: Scenario, { name, tasks = [] }: Setup): Work | undefined {
  const opened = tasks.filter((_, index) => scenario.tasks?.[index].open)
  if (opened.length === 0) return undefined
  return {
    kind: 'work',
    at: localNow(),
    note: `Already open in the scenario “${name}”`,
    jobs: [],
    overheads: [],
    tasks: opened.map((task) => ({ taskId: task.id, name: task.name, cost: 0, time: 0 })),
  }
}

/** A scenario is one break, and a system goes on. */
const notesOnTasks = ({ tasks = [] }: Scenario): string[] =>
  tasks.flatMap(({ name, open, due }) => [
    ...(open ? [`"${name}" was already open, and is in the history as opened now.`] : []),
    ...(due ? [`"${name}" is due in every break. If it recurs less often, say so in Set-up.`] : []),
  ])

/** The stock is shared by all systems, so a scenario adds the parts that it lacks and changes no other. Answers with notes. */
export const stockFrom = (store: Store, scenario: Scenario): string[] =>
  Object.entries(scenario.stock).flatMap(([part, quantity]) => {
    const stored = store.stock.quantity(part)
    if (stored === undefined)
      store.ledger.move({
        part,
        kind: 'received',
        change: quantity,
        note: `With the scenario “${nameOf(scenario)}”`,
      })
    return stored === undefined || stored === quantity
      ? []
      : `The stock of "${part}" stays at ${stored}; the scenario had ${quantity}.`
  })

export const createFromScenario = (store: Store, scenario: Scenario): { id: number; notes: string[] } =>
  store.write(() => {
    if (scenario.fleet)
      throw new AppError(
        'invalid',
        'This is the scenario of a fleet. Import it as a fleet, which makes a system of each machine.',
      )
    const { setup, break: settings } = systemOf(scenario)
    const notes = setup.subsystems.flatMap(({ name }, index) => {
      const was = scenario.subsystems[index].name
      return name === was ? [] : `Another subsystem called "${was}" is now "${name}".`
    })
    notes.push(...stockFrom(store, scenario))
    const id = createSystem(store, { ...setup, name: freeSystemName(store, setup.name) }, settings)
    const openings = openingsIn(scenario, setup)
    if (openings) store.log.add(id, [{ entry: openings, movesStock: false }])
    return { id, notes: [...notes, ...notesOnTasks(scenario)] }
  })
