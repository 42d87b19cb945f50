import { AppError } from '@shared/errors'
import { isFleet, machineScenario, type FleetScenario } from '@shared/fleets/joining'
import type { Scenario } from '@shared/model/scenario'
import { inWords } from '@shared/text/lists'
import type { Store } from '../../store'
import { joinAlike } from '../machine-types/join'
import { createFromScenario, stockFrom } from '../systems/from-scenario'
import { createFleet } from './members'

/** Makes a fleet of systems that were made from the scenario's machines, in order. Answers with its id, and notes. */
export function fleetOf(
  store: Store,
  scenario: FleetScenario,
  systemIds: readonly number[],
  description = '',
): { id: number; notes: string[] } {
  const { needed, machines } = scenario.fleet
  const id = createFleet(store, { name: scenario.name.trim() || 'Imported fleet', description, systemIds })
  const terms = machines.map(({ worth, floor, mustRun, hold }, index) => [
    systemIds[index],
    { worth, floor, mustRun, hold },
  ])
  const { goal } = scenario
  store.fleets.setBreak(id, {
    ...store.fleets.get(id).break,
    goal,
    fleet: { needed, terms: Object.fromEntries(terms) },
  })
  const types = new Set(machines.flatMap(({ type }) => type ?? []))
  const notes = [...types].flatMap((type) =>
    joinAlike(
      store,
      type,
      systemIds.filter((_, index) => machines[index].type === type),
    ),
  )
  return { id, notes }
}

/** Each note once, after the names of its machines unless it holds for all. */
function gathered(machines: readonly { name: string; notes: string[] }[]): string[] {
  return [...new Set(machines.flatMap(({ notes }) => notes))].map((note) => {
    const names = machines.flatMap(({ name, notes }) => (notes.includes(note) ? name : []))
    return names.length === machines.length ? note : `${inWords(names)}: ${note}`
  })
}

/** Call it inside a transaction. */
export function createFleetFromScenario(store: Store, scenario: Scenario): { id: number; notes: string[] } {
  if (!isFleet(scenario))
    throw new AppError('invalid', 'This is the scenario of one system. Import it as a system.')
  const onStock = stockFrom(store, scenario)
  const machines = scenario.fleet.machines.map(({ name }, index) => {
    const { id, notes } = createFromScenario(store, { ...machineScenario(scenario, index), stock: {} })
    return { id, notes, wanted: name.trim(), name: store.systems.get(id).setup.name }
  })
  const renamed = machines.flatMap(({ name, wanted }) => (name === wanted ? [] : `"${name}"`))
  const onNames =
    renamed.length > 0 ? [`Some names were taken, so these machines are called ${inWords(renamed)}.`] : []
  const { id, notes } = fleetOf(
    store,
    scenario,
    machines.map((machine) => machine.id),
  )
  return { id, notes: [...onNames, ...onStock, ...gathered(machines), ...notes] }
}
