// A redundancy study that starts from an existing system, with the system as it stands as the user's own design.
import { appliesTo, type Action, type Life } from '../model/equipment'
import { MAX } from '../model/limits'
import { FORMAT } from '../model/scenario'
import type { Setup, SubsystemSetup } from '../model/system'
import { survival } from '../reliability/life'
import { hoursIn } from '../text/parse-number'
import type { RedundancyInput } from './study'

/** What a unit is judged by: MTBF and MTTR, or its chance of lasting a mission from new. */
export type Basis = 'mtbf' | 'reliability'

type MakeInput = RedundancyInput['subsystems'][number]['models'][number]

const SPARE_PLACES = 4

/** By Stirling's series, once the argument is large enough for it to hold to ten digits. */
const logGamma = (x: number): number =>
  x < 30
    ? logGamma(x + 1) - Math.log(x)
    : (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + 1 / (12 * x) - 1 / (360 * x ** 3)

function meanLife(life: Life, missionLength: number): number {
  if ('mtbf' in life) return life.mtbf
  if ('reliability' in life) return missionLength / -Math.log(life.reliability)
  return life.scale * Math.exp(logGamma(1 + 1 / life.shape))
}

/** A figure that cannot be worked out is left for the user to give. */
const typeable = (value: number): number | undefined =>
  value > 0 && value < Infinity ? Number(value.toPrecision(6)) : undefined

function makeOf(life: Life, actions: Action[], missionLength: number, hours: number | undefined): MakeInput {
  const mending = actions.filter((action) => appliesTo(action, true))
  const usual = mending.find(({ kind }) => kind === 'repair') ?? mending.at(0)
  const cost = actions.find(({ kind }) => kind === 'replace')?.cost
  if (hours === undefined)
    return { reliability: Number(survival(life, 0, missionLength).up.toPrecision(12)), cost }
  const mtbf = typeable(meanLife(life, missionLength) * hours)
  return { mtbf, mttr: typeable(usual?.time ?? 0), cost, repairCost: usual?.cost }
}

/** Components that are alike are one make, which is named after the first of them if there are several. */
function makesOf(subsystem: SubsystemSetup, missionLength: number, hours: number | undefined): MakeInput[] {
  const makes = new Map<string, MakeInput & { ownUnits: number }>()
  for (const { tag, life = subsystem.life, actions = subsystem.actions } of subsystem.components) {
    const make = makeOf(life as Life, actions, missionLength, hours)
    const known = makes.get(JSON.stringify(make)) ?? { ...make, name: `As ${tag}`, ownUnits: 0 }
    known.ownUnits++
    makes.set(JSON.stringify(make), known)
  }
  return [...makes.values()].map((make) => (makes.size > 1 ? make : { ...make, name: 'Unit' }))
}

/** The budget is what the system would cost to buy. The study may still lack a figure, such as an MTTR. */
export function studyFromSystem(setup: Setup, basis: Basis, usageUnit: string): RedundancyInput {
  const hours = basis === 'mtbf' ? hoursIn(usageUnit) : undefined
  const subsystems = setup.subsystems.map((subsystem) => {
    const models = makesOf(subsystem, setup.missionLength, hours)
    // More units with no price would look free.
    const room = models.every(({ cost }) => cost) ? SPARE_PLACES : 0
    const maxUnits = Math.min(subsystem.components.length + room, MAX.studyUnits)
    return { name: subsystem.name, needed: subsystem.needed, maxUnits, models }
  })
  const makes = subsystems.flatMap(({ models }) => models)
  const price = makes.reduce((sum, { cost = 0, ownUnits = 0 }) => sum + cost * ownUnits, 0)
  return {
    format: FORMAT,
    study: 'redundancy',
    name: setup.name,
    period: hours && setup.missionLength * hours,
    mix: makes.length > subsystems.length,
    limits: { cost: price || undefined },
    subsystems,
  }
}
