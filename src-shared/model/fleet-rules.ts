// The rules that a fleet has besides those of each of its machines.
import { inMachine, MACHINE_LISTS, spansOf, type Fleet, type Machine } from './fleet'
import { FLEET_GOALS, type Goal, type Limits } from './goal'
import type { Path, Report } from './report'
import { checkSubsystems, eachRepeat, type Surroundings } from './rules'

/** What a fleet file and a fleet's scenario have in common. `at` is where they keep their machines. */
export function checkFleetTerms(
  machines: readonly Pick<Machine, 'name' | 'hold' | 'mustRun'>[],
  at: Path,
  { goal, limits }: { goal: Goal; limits: Limits },
  report: Report,
): void {
  const names = machines.map(({ name }) => name)
  eachRepeat(names, (index) => report([...at, index, 'name'], `two machines are called "${names[index]}"`))
  machines.forEach(({ name, hold, mustRun }, index) => {
    const stem = names.find((other) => inMachine(name, '').startsWith(inMachine(other, '')) && other !== name)
    if (stem !== undefined)
      report([...at, index, 'name'], `would read as a part of "${stem}": leave out the dot`)
    if (hold && mustRun) report([...at, index, 'hold'], 'cannot go with mustRun')
  })
  if (limits.reliability !== undefined)
    report(['limits', 'reliability'], 'is no limit of a fleet: give each machine its own floor')
  const kinds = FLEET_GOALS.map(({ kind }) => kind)
  if (!kinds.includes(goal.kind)) report(['goal', 'kind'], `must be one of ${kinds.join(', ')} for a fleet`)
}

export function checkFleet(
  scenario: Surroundings & { goal: Goal; limits: Limits },
  fleet: Fleet,
  report: Report,
): void {
  const { subsystems, blocks = [], tasks = [], stock } = scenario
  const spans = spansOf(fleet)
  const lists = { subsystems, blocks, tasks }
  const uneven = MACHINE_LISTS.find((list) => spans[spans.length - 1][list][1] !== lists[list].length)
  if (uneven) return report(['fleet', 'machines'], `must share out all ${uneven} among them`)
  checkFleetTerms(fleet.machines, ['fleet', 'machines'], scenario, report)
  spans.forEach((span, index) => {
    const { name, missionLength } = fleet.machines[index]
    const own = {
      subsystems: subsystems.slice(...span.subsystems),
      blocks: blocks.slice(...span.blocks),
      tasks: tasks.slice(...span.tasks),
    }
    checkSubsystems({ ...own, missionLength, stock }, ([field, at, ...rest], message) => {
      const list = MACHINE_LISTS.find((each) => each === field)
      report(
        list && typeof at === 'number'
          ? [list, span[list][0] + at, ...rest]
          : ['fleet', 'machines', index, field],
        message,
      )
    })
    for (const list of MACHINE_LISTS)
      if (own[list].some((each) => !each.name.startsWith(inMachine(name, ''))))
        report(['fleet', 'machines', index, list], `must have names that begin "${inMachine(name, '')}"`)
  })
}
