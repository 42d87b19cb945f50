// Few searches ask what is alike among the machines, so it is worked out on demand.
import { partsTakenBy } from '@shared/model/equipment'
import { ownName, type Fleet } from '@shared/model/fleet'
import { hoursAllowed, peopleIn, type Scenario } from '@shared/model/scenario'
import type { Likeness, WorkType } from '../../machines/machine'
import { memoised } from '../../memoised'
import { isOrdered, type Group } from '../programme'
import { TaskGroup } from '../tasks/task-group'
import type { OwnedGroups } from './fleet'
import { SendingGroup } from './holding'

interface Work {
  crew: string
  people: number
  cost: number
  time: number
  parts?: readonly unknown[]
}

/** All that an option takes, with its machine's name left out. Empty if that is nothing. */
function takingsOf(group: Group, option: number, machine: string): unknown[] {
  const own = (name: string): string => ownName(machine, name)
  if (group instanceof TaskGroup) {
    const { name, crew, people, cost, time, closeTime, needs } = group.task
    return option === group.done ? [own(name), crew, people, cost, time, closeTime, needs.map(own)] : []
  }
  const { cost } = group.options[option]
  const work = group.crews.flatMap((name, crew) => {
    const { hours, durations } = group.workOf(option, crew)
    return hours > 0 ? { name, hours, durations } : []
  })
  const stores = group.parts.flatMap((store, part): unknown[] => {
    const count = group.partsTaken(option, part)
    if (count === 0) return []
    if (typeof store === 'string') return [{ store, count }]
    return isOrdered(store) ? [[store.crew, store.people, store.time, store.needs.map(own), count]] : []
  })
  const isHeld = group instanceof SendingGroup && option === group.held
  return [...(isHeld ? ['held'] : []), ...(cost > 0 ? [cost] : []), ...work, ...stores]
}

function workIn({ subsystems }: Scenario, group: Group, option: number): Work[] {
  if (group instanceof TaskGroup) {
    const { crew, people, cost, time, closeTime } = group.task
    return option === group.done ? [{ crew, people, cost, time: time + closeTime }] : []
  }
  return group.jobsOf(option).map(({ subsystem, action }) => {
    const { crew = subsystems[subsystem].crew, people = 1, cost, time } = action
    return { crew, people, cost, time, parts: partsTakenBy(action) }
  })
}

export function likenessOf(
  scenario: Scenario,
  { machines }: Fleet,
  { groups, owners }: OwnedGroups,
  start: Int32Array,
): Omit<Likeness, 'unequal'> {
  const kinds = new Map([['[]', 0]])
  const types = new Map<string, WorkType>()
  const [kindsByOption, typesByOption] = [new Map<number, number>(), new Map<number, WorkType[]>()]
  const shareOf = (amount: number, limit = Infinity): number => (limit > 0 ? amount / limit : 0)

  function typeOf(work: Work): WorkType {
    const key = JSON.stringify(work)
    const hours = hoursAllowed(scenario) * peopleIn(scenario, work.crew)
    const size = shareOf(work.cost, scenario.limits.cost) + shareOf(work.people * work.time, hours)
    return memoised(types, key, () => ({ size }))
  }
  return {
    kindOf: (group, option) =>
      memoised(kindsByOption, option, () => {
        const takings = takingsOf(groups[group], option - start[group], machines[owners[group]].name)
        return memoised(kinds, JSON.stringify(takings), () => kinds.size)
      }),
    workOf: (group, option) =>
      memoised(typesByOption, option, () =>
        workIn(scenario, groups[group], option - start[group]).map(typeOf),
      ),
  }
}
