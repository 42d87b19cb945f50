import type { Activity } from '@shared/model/plan'
import type { Roster } from '../scheduling/roster'

export interface RankedActivity {
  task: Activity
  worth: number
}

/** Gives each of one crew's tasks its person and start, the most worthwhile first. Says when the last one ends. */
export function timetable(tasks: RankedActivity[], roster: Roster): number {
  // The roster says only who does a task of each length, so tasks of one length can go to whichever of them is free first.
  const peopleFor = new Map<number, number[]>()
  roster.lengths.forEach((length, i) => {
    if (!peopleFor.has(length)) peopleFor.set(length, [])
    peopleFor.get(length)?.push(roster.person[i])
  })
  const freeAt = new Array<number>(
    roster.person.reduce((most, person) => Math.max(most, person), 0) + 1,
  ).fill(0)

  for (const { task } of tasks.sort((a, b) => (a.worth === b.worth ? 0 : b.worth - a.worth))) {
    const people = peopleFor.get(task.time)
    let person = 0
    if (people) {
      const earliest = people.reduce((best, other, i) => (freeAt[other] < freeAt[people[best]] ? i : best), 0)
      person = people.splice(earliest, 1)[0]
    }
    task.person = person + 1
    task.start = freeAt[person]
    freeAt[person] += task.time
  }
  return Math.max(...freeAt)
}
