// Work that takes more people than its crew has. It may be saved, since a crew can be made larger for one break.
import { Reader, type Spelling } from '@renderer/ui/reader'
import { MAX } from '@shared/model/limits'
import type { ActionDraft } from './action-draft'
import { actionTitle, ownersIn } from './components'
import type { SubsystemDraft } from './draft'
import { crewOf } from './draft-values'
import type { TaskDraft } from './tasks/task-draft'

/** An action or a task that takes several people. */
export interface Team {
  work: ActionDraft | TaskDraft
  name: string
  crew: string
  people: number
}

export interface Shortage {
  crew: string
  has: number
  /** Enough for all of `teams`. */
  wanted: number
  teams: Team[]
}

function teamFor(work: ActionDraft | TaskDraft, name: string, crew: string, spelling: Spelling): Team[] {
  if (!work.people.trim()) return []
  const read = new Reader(spelling)
  const people = read.optional('', work.people, 'count') ?? 1
  // Work of no length takes nobody.
  const lasts = [work.time, 'closeTime' in work ? work.closeTime : ''].some((text) =>
    read.optional('', text, 'hours'),
  )
  return lasts && people > 1 && people <= MAX.people ? [{ work, name, crew, people }] : []
}

export const teamOfTask = (task: TaskDraft, name: string, spelling: Spelling): Team[] =>
  teamFor(task, `“${name}”`, crewOf(task), spelling)

export const teamsIn = (row: SubsystemDraft, spelling: Spelling): Team[] =>
  ownersIn(row).flatMap((owner) =>
    owner.actions.flatMap((action) =>
      teamFor(action, actionTitle(action, owner), action.crew.trim() || crewOf(row), spelling),
    ),
  )

/** One for each crew that is too small. A crew whose size cannot be read has its own fault. */
export function shortagesOf(teams: Team[], sizeOf: (crew: string) => number | undefined): Shortage[] {
  const byCrew = new Map<string, Shortage>()
  for (const team of teams) {
    const { crew, people } = team
    const has = sizeOf(crew)
    if (has === undefined || people <= has) continue
    const shortage = byCrew.get(crew) ?? { crew, has, wanted: people, teams: [] }
    shortage.wanted = Math.max(shortage.wanted, people)
    shortage.teams.push(team)
    byCrew.set(crew, shortage)
  }
  return [...byCrew.values()]
}
