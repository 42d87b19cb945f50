// What a comparison says of fleets alone.
import type { Machine } from '@shared/model/fleet'
import type { MachinePlan, Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { heldMachines } from '@shared/planning/machines'
import { hasWorths, fleetYardstick } from '@shared/planning/yardstick'
import type { Format } from '@shared/text/format'
import {
  both,
  chanceLine,
  differing,
  listed,
  numberLine,
  sideBySideLine,
  wordLine,
  type Line,
  type Pair,
} from './lines'

type Plans = Pair<Plan | undefined>

/** Each name that either side has, with what each side has under it. */
function byName<Named extends { name: string }>(
  sides: Pair<readonly Named[]>,
): [string, Pair<Named | undefined>][] {
  const maps = both(sides, (all) => new Map(all.map((each) => [each.name, each])))
  return [...new Set(sides.flat().map(({ name }) => name))].map((name) => [
    name,
    both(maps, (map) => map.get(name)),
  ])
}

export function fleetFigureLines(scenarios: Pair<Scenario>, plans: Plans, format: Format): Line[] {
  const fleets = both(scenarios, ({ fleet }) => fleet)
  const { title, spell, gap } = fleetYardstick(fleets.find(hasWorths), format)
  const [first, second] = both(fleets, (fleet) => fleet?.needed ?? 0)
  const enough = (side: number): number | undefined =>
    fleets[side]?.needed ? plans[side]?.fleet?.enough : undefined
  return [
    numberLine(
      'Machines that go out',
      both(plans, (plan) => plan?.fleet?.machines.filter(({ sent }) => sent).length),
      format.number,
    ),
    wordLine(
      'Held',
      both(plans, (plan) => (plan ? listed(heldMachines(plan)) : 'No plan')),
    ),
    sideBySideLine(
      title,
      both(plans, (plan) => plan?.finishing),
      spell,
      gap,
    ),
    ...(first + second > 0 ? [chanceLine('Chance that enough finish', [enough(0), enough(1)], format)] : []),
  ]
}

/** For each machine, its chance or that it is held. */
export function machineLines(plans: Plans, format: Format): Line[] {
  const standing = (machine: MachinePlan | undefined): string =>
    !machine ? 'Not in the plan' : machine.sent ? format.chance(machine.reliability) : 'Held'
  return byName(both(plans, (plan) => plan?.fleet?.machines ?? [])).map(([name, pair]) =>
    pair.every((machine) => machine?.sent)
      ? chanceLine(
          name,
          both(pair, (machine) => machine?.reliability),
          format,
        )
      : wordLine(name, both(pair, standing)),
  )
}

function termLines(name: string, pair: Pair<Machine | undefined>, withCost: boolean, format: Format): Line[] {
  if (!pair.every(Boolean))
    return [
      wordLine(
        name,
        both(pair, (machine) => (machine ? 'In the fleet' : 'Not in the fleet')),
      ),
    ]
  const of = (term: (machine: Machine) => number | undefined): Pair<number | undefined> =>
    both(pair, (machine) => machine && term(machine))
  return [
    wordLine(
      `${name}: sending`,
      both(pair, (machine) =>
        machine?.hold ? 'Held by hand' : machine?.mustRun ? 'Must run' : 'As the goal decides',
      ),
    ),
    numberLine(
      `${name}: worth`,
      of(({ worth }) => worth),
      format.number,
    ),
    numberLine(
      `${name}: floor`,
      of(({ floor }) => floor || undefined),
      format.percent,
      format.points,
    ),
    numberLine(
      `${name}: mission length`,
      of(({ missionLength }) => missionLength),
      format.usage,
    ),
    ...(withCost
      ? [
          numberLine(
            `${name}: cost of a failed mission`,
            of(({ failureCost }) => failureCost || undefined),
            format.money,
          ),
        ]
      : []),
  ]
}

/** What is asked of single machines, where that differs. `withCost` is for failure costs that one line cannot give. */
export const machineTermLines = (scenarios: Pair<Scenario>, withCost: boolean, format: Format): Line[] =>
  differing(
    byName(both(scenarios, ({ fleet }) => fleet?.machines ?? [])).flatMap(([name, pair]) =>
      termLines(name, pair, withCost, format),
    ),
  )
