import type { Activity } from '@shared/model/plan'
import type { Roster } from '../scheduling/roster'

export interface RankedActivity {
  activity: Activity
  people: number
  worth: number
  /** Settles equal worths: an overhead comes before its subsystem's jobs. */
  turn: number
}

export const mostWorthFirst = (a: RankedActivity, b: RankedActivity): number =>
  a.worth === b.worth ? a.turn - b.turn : b.worth - a.worth

/** Gives each of one crew's activities its person and start, the most worthwhile first. Says when the last one ends. */
export function timetable(activities: RankedActivity[], roster: Roster): number {
  // The roster says only who does an activity of each length, so activities of one length can go to whichever of them is free first.
  const peopleFor = new Map<number, number[]>()
  roster.lengths.forEach((length, i) => {
    if (!peopleFor.has(length)) peopleFor.set(length, [])
    peopleFor.get(length)?.push(roster.person[i])
  })
  const freeAt = new Array<number>(
    roster.person.reduce((most, person) => Math.max(most, person), 0) + 1,
  ).fill(0)

  for (const { activity } of activities.sort(mostWorthFirst)) {
    const people = peopleFor.get(activity.time)
    let person = 0
    if (people) {
      const earliest = people.reduce((best, other, i) => (freeAt[other] < freeAt[people[best]] ? i : best), 0)
      person = people.splice(earliest, 1)[0]
    }
    activity.person = person + 1
    activity.start = freeAt[person]
    freeAt[person] += activity.time
  }
  return Math.max(...freeAt)
}
