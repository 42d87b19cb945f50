// Where there is no plan, the work that the limits or the crews cannot take, by name. It is read off the scenario and the
// remedies, so that it can be said again in the reader's own figures.
import { actionName, appliesTo } from '../model/equipment'
import type { Change } from '../model/plan'
import { componentsOf, hoursAllowed, peopleIn, type Scenario } from '../model/scenario'
import { mustBeDone, withAllNeeds, type Task } from '../model/tasks'
import { withinLimit } from '../model/tolerance'
import { inWords } from '../text/lists'
import { taskOwners } from './machines'

export interface WorkSpelling extends Record<'cost' | 'time' | 'count', (value: number) => string> {
  crew(name: string): string
}

const MOST_NAMED = 3

function namesOf(tasks: readonly Task[]): string {
  const names = tasks.slice(0, MOST_NAMED).map(({ name }) => `"${name}"`)
  return inWords(tasks.length > MOST_NAMED ? [...names, `${tasks.length - MOST_NAMED} more`] : names)
}

const openingOf = (task: Task): number => (task.open ? 0 : task.time)

function shortHanded(
  scenario: Scenario,
  forced: readonly Task[],
  changes: readonly Change[],
  spell: WorkSpelling,
): string[] {
  const lacks = ({ crew, people }: Pick<Task, 'crew' | 'people'>): string =>
    `${spell.count(people)} people, and ${spell.crew(crew)} has ${spell.count(peopleIn(scenario, crew))}.`
  const isShort = (task: Task): boolean =>
    task.people > peopleIn(scenario, task.crew) && openingOf(task) + task.closeTime > 0
  const due = forced.filter(isShort)
  if (due.length > 0) return due.map((task) => `"${task.name}" must be done, but it takes ${lacks(task)}`)
  // Of other work, only that which a remedy's people would make possible.
  const isEased = ({ crew, people }: Pick<Task, 'crew' | 'people'>): boolean =>
    people > peopleIn(scenario, crew) &&
    changes.some((change) => change.of === 'people' && change.crew === crew && change.value >= people)
  if (!changes.some(({ of }) => of === 'people')) return []
  const jobs = scenario.subsystems.flatMap((subsystem) =>
    componentsOf(subsystem).flatMap(({ actions, failed }) =>
      actions
        .filter((action) => appliesTo(action, failed))
        .map((action) => ({
          what: `"${actionName(action)}" in "${subsystem.name}"`,
          crew: action.crew ?? subsystem.crew,
          people: action.people ?? 1,
        })),
    ),
  )
  const tasks = (scenario.tasks ?? []).map(({ name, crew, people }) => ({ what: `"${name}"`, crew, people }))
  return [...new Set([...jobs, ...tasks].filter(isEased).map((work) => `${work.what} takes ${lacks(work)}`))]
}

/** The task whose longest chain of needs, opened and closed again, takes longest. */
function longestChain(forced: readonly Task[]): { task: Task; hours: number } {
  const byName = new Map(forced.map((task) => [task.name, task]))
  const known = new Map<Task, number>()
  function hoursOf(task: Task): number {
    const hours =
      known.get(task) ??
      openingOf(task) +
        task.closeTime +
        Math.max(0, ...task.needs.map((name) => hoursOf(byName.get(name) as Task)))
    known.set(task, hours)
    return hours
  }
  return forced.map((task) => ({ task, hours: hoursOf(task) })).reduce((a, b) => (b.hours > a.hours ? b : a))
}

/** Sentences, or none if no task and no team is to blame. */
export function workInTheWay(scenario: Scenario, changes: readonly Change[], spell: WorkSpelling): string[] {
  const { tasks = [], limits, fleet } = scenario
  const owners = taskOwners(scenario)
  // A machine that may be held gets no work, so nothing that is due on it is to blame.
  const goesOut = ({ name }: Task): boolean =>
    !fleet || fleet.needed >= fleet.machines.length || fleet.machines[owners.get(name) ?? 0].mustRun
  const due = tasks.filter((task) => mustBeDone(task) && goesOut(task))
  const names = withAllNeeds(
    tasks,
    due.map(({ name }) => name),
  )
  const forced = tasks.filter(({ name }) => names.has(name))
  const short = shortHanded(scenario, forced, changes, spell).slice(0, MOST_NAMED)
  if (due.length === 0) return short

  const causes = [...short]
  const { task, hours } = longestChain(forced)
  if (!withinLimit(hours, hoursAllowed(scenario))) {
    const must = task.open ? 'is open and must be closed' : 'is due'
    causes.push(
      `"${task.name}" ${must}, and takes at least ${spell.time(hours)}${task.needs.length > 0 ? ' with what it needs' : ''}.`,
    )
  }
  const paid = forced.filter(({ open, cost }) => !open && cost > 0)
  const cost = paid.reduce((sum, each) => sum + each.cost, 0)
  if (!withinLimit(cost, limits.cost))
    causes.push(`The work that is due costs ${spell.cost(cost)}: ${namesOf(paid)}.`)
  const takesAShare = changes.some(
    ({ of }) => of === 'time' || of === 'people' || of === 'putOff' || (of === 'cost' && cost > 0),
  )
  return causes.length === 0 && takesAShare
    ? [`${namesOf(due)} must be ${due.every(({ open }) => open) ? 'closed' : 'done'} in any case.`]
    : causes
}
