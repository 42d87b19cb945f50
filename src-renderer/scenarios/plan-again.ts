import type { SystemDetail } from '@shared/api/systems'
import type { Fleet } from '@shared/model/fleet'
import { peopleIn, type Scenario } from '@shared/model/scenario'
import type { BreakSettings } from '@shared/model/system'
import { crewsNamedIn } from '@shared/model/tasks'
import { crewsAtBreak, type SystemAtBreak } from '@shared/planning/present-break'
import { scenarioOf } from '@shared/planning/scenario-of'
import { failureCostsIn, hasFailureCost } from '@shared/planning/value'

type Planned = SystemAtBreak & Pick<SystemDetail, 'machines'>

/** A machine that has joined the fleet since keeps the terms that it has. */
function fleetLike({ needed, machines }: Fleet, system: Planned): BreakSettings['fleet'] {
  const { machines: members = [] } = system
  const ids = new Map(members.map(({ id, name }) => [name, id]))
  const terms = { ...system.break.fleet?.terms }
  for (const { name, worth, floor, mustRun, hold } of machines) {
    const id = ids.get(name)
    if (id !== undefined) terms[id] = { worth, floor, mustRun, ...(hold && { hold }) }
  }
  return { needed: Math.min(needed, members.length), terms }
}

/**
 * The present break with a scenario's choices: limits, margin, goal, mission length, crew sizes, the pins that still find
 * their component, and what a fleet asks of its machines.
 */
export function breakLike(scenario: Scenario, system: Planned): BreakSettings {
  const { inHand, hoursLeft, margin, ...present } = system.break
  const { limits, goal, missionLength } = scenario
  const subsystems = new Map(system.setup.subsystems.map((subsystem) => [subsystem.name, subsystem]))
  const pins = scenario.subsystems.flatMap(({ name, pins: saved = [] }) =>
    saved.flatMap(({ component, ...pin }) => {
      const fitted = subsystems.get(name)?.components.find(({ tag }) => tag === component)
      return fitted ? [{ componentId: fitted.id, ...pin }] : []
    }),
  )
  const crewsThen = crewsNamedIn(scenario)
  const crews = [...crewsAtBreak(system)].map(([name, crew]) => [
    name,
    crewsThen.has(name) ? { ...crew, people: peopleIn(scenario, name) } : crew,
  ])
  return {
    ...present,
    limits,
    ...(!!scenario.margin && { margin: scenario.margin }),
    goal,
    pins,
    crews: Object.fromEntries(crews),
    ...(scenario.fleet
      ? { fleet: fleetLike(scenario.fleet, system) }
      : { missionLength: missionLength === system.setup.missionLength ? undefined : missionLength }),
  }
}

/** What a failed mission costs belongs to the set-up, so planning again cannot bring an earlier figure back. */
export function failureCostNote(scenario: Scenario, system: Planned): string {
  if (scenario.goal.kind !== 'min-expected-cost') return ''
  const today = scenarioOf(system)
  if (!hasFailureCost(today))
    return '. Best value needs the cost of a failed mission, which is no longer set.'
  const isSame = failureCostsIn(scenario).join() === failureCostsIn(today).join()
  return isSame ? '' : ', but with today’s cost of a failed mission'
}
