import { appliesTo } from '@shared/model/equipment'
import { own } from '@shared/model/fields'
import type { Change, Remedy } from '@shared/model/plan'
import { componentsOf, type Scenario, type Subsystem } from '@shared/model/scenario'
import { componentChance } from '@shared/reliability/score'

/** Why a subsystem has no option at all, whatever the limits and stock. */
function hopeless(subsystem: Subsystem, missionLength: number | undefined): string | undefined {
  const { name, needed, minJobs } = subsystem
  const components = componentsOf(subsystem)
  const workable = components.filter(({ actions, failed }) =>
    actions.some((action) => appliesTo(action, failed)),
  )
  const usable = components.filter((component) => !component.failed || workable.includes(component))
  if (usable.length < needed) {
    return `"${name}" cannot run: it needs ${needed} working and has ${usable.length}, and no action mends its failed components.`
  }
  const lasting = components.filter((component) =>
    [undefined, ...component.actions.filter((action) => appliesTo(action, component.failed))].some(
      (action) => componentChance(component, action, missionLength).up > 0,
    ),
  )
  if (lasting.length < needed) {
    return `"${name}" has no chance of lasting the mission, whatever is done. Check its life, its ages and the mission's length.`
  }
  if (workable.length < minJobs)
    return `"${name}" must have at least ${minJobs} jobs, but only ${workable.length} are possible.`
  return undefined
}

function need(scenario: Scenario, change: Change): string {
  const { limits, stock } = scenario
  switch (change.of) {
    case 'cost':
      return `a budget of ${change.value}, not ${limits.cost}`
    case 'time':
      return `${change.value} hours, not ${limits.time}`
    case 'reliability':
      return `a reliability floor of ${change.value} or less, not ${limits.reliability}`
    case 'stock':
      return `${change.value} of "${change.part}" in stock, not ${own(stock, change.part)}`
    case 'people':
      return `${change.value} people in the crew "${change.crew}"`
    case 'pins':
      return 'the pins to be removed'
    case 'ranges':
      return "wider ranges than the goal's own"
  }
}

/** Names what is in the way and the value that would do: "Reliability 0.96 needs a budget of 850, not 680. ..." */
export function reasonFor(scenario: Scenario, remedies: Remedy[]): string {
  if (remedies.length === 0) {
    const causes = scenario.subsystems
      .flatMap((subsystem) => hopeless(subsystem, scenario.missionLength) ?? [])
      .slice(0, 3)
    return (
      causes.join(' ') ||
      'No plan within the limits and the stock leaves every subsystem with a chance of lasting the mission.'
    )
  }
  const floor = scenario.limits.reliability
  const reach = remedies.find(({ changes }) => changes[0].of === 'reliability')?.changes[0]
  const reached = reach?.of === 'reliability' ? reach.value : undefined
  const needs = remedies
    .filter(({ changes }) => changes[0] !== reach)
    .map(({ changes }) => changes.map((change) => need(scenario, change)).join(', and '))
    .join('; or ')
  if (reached === undefined) return `A plan needs ${needs}.`
  const opening = needs
    ? `Reliability ${floor} needs ${needs}.`
    : `Reliability ${floor} is out of reach: no budget, hours or stock were found that would do.`
  return `${opening} The present limits and stock reach ${reached}.`
}
