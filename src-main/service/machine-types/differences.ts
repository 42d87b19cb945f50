// What a system would change by taking a type's set-up, in enough detail to tell which of the two is right.
import { isDeepStrictEqual } from 'node:util'
import type { Life } from '@shared/model/equipment'
import type { Setup, SubsystemSetup } from '@shared/model/system'
import type { Counterparts } from '@shared/setup/counterparts'
import { lifeText } from '@shared/text/estimates'
import type { Format } from '@shared/text/format'
import { inWords, someOf } from '@shared/text/lists'
import { setupChanges, substanceOf, type Substance } from '../imports/setup-changes'
import { componentsIn } from '../systems/equipment'

const FIELD_WORDS = {
  needed: 'how many are needed',
  standby: 'its standby',
  overhead: 'its overhead',
  minJobs: 'its fewest jobs',
  crew: 'its crew',
  people: 'the people of its crew',
  needs: 'the tasks that it needs',
}

const livesIn = ({ life, components }: SubsystemSetup, format: Format): string =>
  someOf([...new Set(components.map((each) => lifeText((each.life ?? life) as Life, format)))], format)

function subsystemDetails(old: Setup, setup: Setup, format: Format): string[] {
  const [before, after] = [substanceOf(old), substanceOf(setup)]
  const subsystems = new Map(old.subsystems.map((subsystem) => [subsystem.id, subsystem]))
  return setup.subsystems.flatMap((now) => {
    const was = subsystems.get(now.id)
    if (!was) return []
    const [one, other] = [before.get(was.name), after.get(now.name)] as Substance[]
    const fitted = new Map(one.fitted.map((component) => [component.id, component]))
    const kept = other.fitted.filter(({ id }) => fitted.has(id))
    const differIn = (field: string): boolean =>
      kept.some((each) => !isDeepStrictEqual(each[field], fitted.get(each.id)?.[field]))
    const [had, has] = [was, now].map(({ components }) => format.number(components.length))
    const aspects = [
      had !== has && `its components, from ${had} to ${has}`,
      had === has && kept.some(({ id }, at) => id !== one.fitted[at].id) && 'the order of its components',
      differIn('life') && `its life, from ${livesIn(was, format)} to ${livesIn(now, format)}`,
      differIn('actions') && 'its actions',
      ...Object.entries(FIELD_WORDS).map(
        ([field, words]) => !isDeepStrictEqual(one[field], other[field]) && words,
      ),
    ].filter(Boolean)
    return aspects.length > 0 ? `In ${now.name}, changes ${aspects.join('; and ')}.` : []
  })
}

function figureDetails(old: Setup, setup: Setup, format: Format): string[] {
  const cost = ({ failureCost }: Setup): string =>
    failureCost === undefined ? 'none' : format.money(failureCost)
  return [
    old.missionLength !== setup.missionLength &&
      `A mission goes from ${format.usage(old.missionLength)} to ${format.usage(setup.missionLength)}.`,
    old.failureCost !== setup.failureCost &&
      `A failed mission’s cost goes from ${cost(old)} to ${cost(setup)}.`,
  ].filter((line) => line !== false)
}

export const changesOnJoining = (old: Setup, setup: Setup, format: Format): string[] => [
  ...setupChanges(old, setup, { withFigures: false }),
  ...subsystemDetails(old, setup, format),
  ...figureDetails(old, setup, format),
]

/** The components that were paired by their order, since their tags differ. */
export function pairsByOrder(model: Setup, machine: Setup, counterparts: Counterparts): string[] {
  const tags = new Map(componentsIn(machine).map(({ id, tag }) => [id, tag]))
  return model.subsystems.flatMap(({ name, components }) => {
    const pairs = components.flatMap(({ id, tag }) => {
      const own = tags.get(counterparts.get(id) ?? '') ?? tag
      return own === tag ? [] : `${own} stands where ${model.name} has ${tag}`
    })
    return pairs.length > 0 ? `In ${name}, ${inWords(pairs)}. The tags stay as they are.` : []
  })
}
