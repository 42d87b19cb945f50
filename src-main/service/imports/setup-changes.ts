// What one set-up changes of another, in sentences.
import { isDeepStrictEqual } from 'node:util'
import { actionKindSchema } from '@shared/model/equipment'
import { own } from '@shared/model/fields'
import type { Setup } from '@shared/model/system'
import { crewsNamedIn } from '@shared/model/tasks'
import { placedByComponent } from '@shared/reliability/stages'
import { inWords } from '@shared/text/lists'
import { componentsIn } from '../systems/equipment'
import { blockChanges } from './blocks'
import { asInTable, changesInWords, figure } from './prepared'
import { taskChanges } from './tasks'

/** Its fields are there to be compared. */
export type Substance = Record<string, unknown> & { fitted: Record<string, unknown>[] }

/** Each subsystem as its components see it, which is the same however it shares lives and actions among them. */
export function substanceOf({ subsystems, blocks, crews }: Setup): Map<string, Substance> {
  const placed = placedByComponent({ blocks })
  const crewOf = new Map(Object.entries(crews))
  return new Map(
    subsystems.map(({ life, actions, components, ...rest }) => {
      const fitted = components.map(({ installedAfter, actions: its = actions, ...component }) => ({
        life,
        ...component,
        actions: actionKindSchema.options.map((kind) => its.filter((action) => action.kind === kind)),
      }))
      const substance = {
        ...rest,
        ...(placed.has(rest.id) && { needed: undefined }),
        fitted,
        people: crewOf.get(rest.crew),
      }
      return [rest.name, asInTable(substance) as Substance]
    }),
  )
}

function equipmentChanges(old: Setup, setup: Setup, withFigures: boolean): string[] {
  const [before, after] = [substanceOf(old), substanceOf(setup)]
  const kept = new Set(componentsIn(setup).map(({ id }) => id))
  const lost = old.subsystems
    .filter(({ name }) => after.has(name))
    .flatMap(({ components }) => components.filter(({ id }) => !kept.has(id)))
  const [was, now] = [[...before.keys()], [...after.keys()]]
  const ofSubsystems = new Set(setup.subsystems.map(({ crew }) => crew))
  const otherCrews = [...crewsNamedIn(setup)].filter((crew) => !ofSubsystems.has(crew))
  const details = [
    old.name !== setup.name && 'the name',
    old.description !== setup.description && 'the description',
    withFigures && figure(old.missionLength) !== figure(setup.missionLength) && 'the mission length',
    figure(old.timeSpread ?? 0) !== figure(setup.timeSpread ?? 0) && 'the spread of times',
    withFigures && old.failureCost !== setup.failureCost && 'the cost of a failed mission',
    otherCrews.some((crew) => !isDeepStrictEqual(own(old.crews, crew), own(setup.crews, crew))) &&
      'the crews',
    !isDeepStrictEqual(
      was.filter((name) => after.has(name)),
      now.filter((name) => before.has(name)),
    ) && 'the order of the subsystems',
  ]
  return [
    ...changesInWords('subsystem', {
      Adds: now.filter((name) => !before.has(name)),
      Changes: now.filter(
        (name) => withFigures && before.has(name) && !isDeepStrictEqual(before.get(name), after.get(name)),
      ),
      Removes: was.filter((name) => !after.has(name)),
    }),
    ...changesInWords('component', { Removes: lost.map(({ tag }) => tag) }),
    ...(details.some(Boolean) ? [`Changes ${inWords(details)}.`] : []),
  ]
}

/**
 * What is the same thing in both has the same id. A caller that spells out the changes within subsystems, and to the
 * mission's length and cost, leaves them out here by `withFigures`.
 */
export const setupChanges = (old: Setup, setup: Setup, { withFigures = true } = {}): string[] => [
  ...equipmentChanges(old, setup, withFigures),
  ...blockChanges(old, setup),
  ...taskChanges(old, setup),
]
