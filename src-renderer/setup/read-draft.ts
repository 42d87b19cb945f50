// Turns typed text into a set-up, or into faults.
import { Reader, type Reading, type Spelling } from '@renderer/ui/reader'
import { crewSchema, missionLengthSchema, type Crew, type Life, type Standby } from '@shared/model/equipment'
import { count } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import { setupSchema, type Setup, type SetupInput, type SubsystemSetup } from '@shared/model/system'
import * as z from 'zod'
import { readActions } from './action-draft'
import { actionsOf, countOf, fittedIn } from './components'
import {
  lifeIsBlank,
  type CrewDraft,
  type LifeDraft,
  type SetupDraft,
  type StandbyDraft,
  type SubsystemDraft,
} from './draft'
import { crewOf, readSpread, type TranslateNeeds } from './draft-values'

type SubsystemInput = SetupInput['subsystems'][number]

function readLife(read: Reader, at: string, life: LifeDraft): Life {
  if (life.law === 'reliability')
    return { reliability: read.required(`${at}.reliability`, life.reliability, 'chance') }
  if (life.law === 'mtbf') return { mtbf: read.required(`${at}.mtbf`, life.mtbf, 'usage') }
  return {
    shape: read.required(`${at}.shape`, life.shape, 'number'),
    scale: read.required(`${at}.scale`, life.scale, 'usage'),
  }
}

function readOverhead(read: Reader, overhead: SubsystemDraft['overhead']): SubsystemInput['overhead'] {
  if (Object.values(overhead).every((text) => !text.trim())) return undefined
  return {
    cost: read.optional('overhead.cost', overhead.cost, 'money'),
    costGrowth: read.optional('overhead.costGrowth', overhead.costGrowth, 'number'),
    time: read.optional('overhead.time', overhead.time, 'hours'),
    timeGrowth: read.optional('overhead.timeGrowth', overhead.timeGrowth, 'number'),
  }
}

export function readStandby(
  read: Reader,
  at: string,
  { on, start: text }: StandbyDraft,
): Standby | undefined {
  if (!on) return undefined
  const start = read.optional(`${at}.start`, text, 'percent') ?? 1
  // A life's chance may be typed as 0.98, which here would be under 1 %.
  if (start > 0 && start <= 0.01 && !text.includes('%'))
    read.report(`${at}.start`, 'must be a percentage, such as 98')
  return { start }
}

/** The number needed as far as it makes sense, for where it plays no part and cannot be put right. */
export const harmlessNeeded = (row: SubsystemDraft, spelling: Spelling): number =>
  Math.max(1, Math.min(new Reader(spelling).optional('', row.needed, 'count') ?? 1, fittedIn(row).length))

/** `isPlaced` says that its components stand in blocks. */
export function readSubsystem(
  row: SubsystemDraft,
  spelling: Spelling,
  isPlaced = false,
  namesOf: TranslateNeeds = () => [],
): Reading<SubsystemSetup> {
  const read = new Reader(spelling)
  const fitted = fittedIn(row)
  const name = read.name('name', row.name)
  if (!countOf(row)) read.report('count', `must be a whole number from 1 to ${MAX.componentsPerSubsystem}`)
  const needed = isPlaced ? harmlessNeeded(row, spelling) : read.optional('needed', row.needed, 'count')
  const minJobs = read.optional('minJobs', row.minJobs, 'count')
  const noLifeWanted = lifeIsBlank(row.life) && fitted.every(({ life }) => life)
  const needs = namesOf(row.needs)
  const subsystem: SubsystemInput = {
    id: row.id,
    name,
    needed: read.faults.has('count') ? undefined : needed,
    standby: readStandby(read, 'standby', row.standby),
    minJobs,
    crew: crewOf(row),
    ...(needs.length > 0 && { needs }),
    life: noLifeWanted ? undefined : readLife(read, 'life', row.life),
    actions: readActions(read, 'actions', row.actions, namesOf),
    overhead: readOverhead(read, row.overhead),
    components: fitted.map(({ id, tag, failed, age, life, actions }, index) => ({
      id,
      failed,
      tag: read.name(`components.${index}.tag`, tag),
      age: read.optional(`components.${index}.age`, age, 'usage'),
      life: life && readLife(read, `components.${index}.life`, life),
      actions: actions && readActions(read, `components.${index}.actions`, actions, namesOf),
    })),
  }
  const tasks = namesOf([row, ...actionsOf(row)].flatMap((needer) => needer.needs)).map((name, index) => ({
    id: `task ${index}`,
    name,
  }))
  // Checked as a system of its own, so that a keystroke costs one row and a fault elsewhere hides none here.
  const { value, faults } = read.finish(
    setupSchema,
    { name: 'Alone', missionLength: 1, subsystems: [subsystem], tasks },
    2,
  )
  return { value: value?.subsystems[0], faults }
}

type Heading = Pick<Setup, 'name' | 'description' | 'missionLength' | 'timeSpread' | 'failureCost'>

const { name, description, timeSpread, failureCost } = setupSchema.shape
const headingSchema = z.object({
  name,
  description,
  missionLength: missionLengthSchema,
  timeSpread,
  failureCost,
})

export function readHeading(draft: SetupDraft, spelling: Spelling): Reading<Heading> {
  const read = new Reader(spelling)
  return read.finish(headingSchema, {
    name: read.name('name', draft.name),
    description: draft.description.trim(),
    missionLength: read.required('missionLength', draft.missionLength, 'usage'),
    ...(draft.timeSpread.trim() && { timeSpread: readSpread(read, 'timeSpread', draft.timeSpread) }),
    ...(draft.failureCost.trim() && {
      failureCost: read.optional('failureCost', draft.failureCost, 'money'),
    }),
  })
}

export function readCrew(crew: CrewDraft | undefined, spelling: Spelling): Reading<Crew> {
  const read = new Reader(spelling)
  const people = read.optional('people', crew?.people ?? '', 'count') ?? 1
  const names = crew?.names.slice(0, people).map((person) => person.trim())
  return read.finish(crewSchema, { people, ...(names?.some(Boolean) && { names }) })
}

/** Its one fault has the empty path. */
export function readStock(text: string | undefined, spelling: Spelling): Reading<number> {
  const read = new Reader(spelling)
  return read.finish(count, read.optional('', text ?? '', 'count') ?? 0)
}
