// Which of a fleet's members take part, under what names, and whether one scenario can hold them all.
import type { FleetSummary } from '@shared/api/fleets'
import { AppError } from '@shared/errors'
import { blockNamesIn } from '@shared/model/blocks'
import { inMachine } from '@shared/model/fleet'
import { MAX } from '@shared/model/limits'
import type { Setup } from '@shared/model/system'
import type { Store } from '../../store'
import { componentsIn } from '../systems/equipment'
import { distinctNames } from '../systems/names'

/** A dot between spaces parts a machine's name from its equipment's, so it cannot stand in one. */
export function takingPart(store: Store, fleetId: number): FleetSummary['machines'] {
  const active = store.fleets.members(fleetId).filter(({ archived }) => !archived)
  const names = distinctNames(active.map(({ name }) => name.replace(/ ·(?= |$)/g, ' -')))
  return active.map(({ id }, index) => ({ id, name: names[index] }))
}

function expectShortNames(
  fleet: string,
  machine: string,
  { subsystems, blocks = [], tasks = [] }: Setup,
): void {
  const names = [...[...subsystems, ...tasks].map(({ name }) => name), ...blocks.flatMap(blockNamesIn)]
  const long = names.map((own) => inMachine(machine, own)).find(({ length }) => length > MAX.nameLength)
  if (long)
    throw new AppError(
      'invalid',
      `In the fleet “${fleet}”, a machine’s name goes before those of its subsystems, blocks and tasks. ` +
        `“${long}” would have ${long.length} characters; the limit is ${MAX.nameLength}. Shorten either name.`,
    )
}

/** A fleet is planned as one system, and may be as large as one. Call it in the transaction of a change, after that. */
export function expectPlannable(store: Store, fleetId: number): void {
  const fleet = store.fleets.get(fleetId).name
  const machines = takingPart(store, fleetId)
  const setups = machines.map(({ id }) => store.systems.get(id).setup)
  const sizes = {
    machines: setups.length,
    subsystems: setups.flatMap(({ subsystems }) => subsystems).length,
    components: setups.flatMap(componentsIn).length,
    tasks: setups.flatMap(({ tasks = [] }) => tasks).length,
  }
  const over = (Object.keys(sizes) as (keyof typeof sizes)[]).find((what) => sizes[what] > MAX[what])
  if (over)
    throw new AppError(
      'too-large',
      `The fleet “${fleet}” would have ${sizes[over]} ${over}; the limit is ${MAX[over]}.`,
    )
  machines.forEach(({ name }, index) => expectShortNames(fleet, name, setups[index]))
}
