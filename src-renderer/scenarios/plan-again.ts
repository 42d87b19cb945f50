import { peopleIn, type Scenario } from '@shared/model/scenario'
import type { BreakSettings } from '@shared/model/system'
import { crewsNamedIn } from '@shared/model/tasks'
import { crewsAtBreak, type SystemAtBreak } from '@shared/planning/present-break'

/** The present break with a scenario's choices: limits, margin, goal, mission length, crew sizes, and the pins that still find their component. */
export function breakLike(scenario: Scenario, system: SystemAtBreak): BreakSettings {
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
    missionLength: missionLength === system.setup.missionLength ? undefined : missionLength,
  }
}
