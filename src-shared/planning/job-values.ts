// What each job saves against its price: the cost of a failed mission, times the chance that the plan loses without
// that one job. Jobs that help or stand in for each other are still judged one by one, so the savings do not add up.
import { actionName, appliesTo } from '../model/equipment'
import { machineOf, ownersOf } from '../model/fleet'
import type { ComponentRef, Job, Plan } from '../model/plan'
import { missionLengthOf, type Scenario } from '../model/scenario'
import { differ, TIE } from '../model/tolerance'
import type { Unit } from '../reliability/life'
import { unitAfter } from '../reliability/score'
import { componentsUnder, runs, type Structure } from '../reliability/shape'
import { stagesOf } from '../reliability/stages'
import { evaluate } from '../reliability/structure'
import { isJob, keyOfRef, subsystemActivitiesOf } from '../schedule/activities'
import type { Format } from '../text/format'
import { capitalised, someOf } from '../text/lists'
import { sheetOf, type Sheet } from '../text/sheet'
import { jobName } from './jobs'
import { jobRefsOf } from './like-components'
import { plannedStructures, worksAfter, type PlannedComponent } from './planned-components'
import { addedBy, isShared, sharingOf } from './sharing'
import { expectedMoney, hasFailureCost } from './value'

export interface JobValue {
  saves: number
  /** Its own cost, what it adds to an overhead, and the tasks that only it needs. */
  price: number
  /** What the price has besides the job's own cost: "overhead", or the names of tasks. */
  extras: string[]
  /** Why it is in the plan whatever it saves. */
  needed?: 'to-run' | 'for-floor' | 'pinned' | 'least-jobs'
}

/** Nothing for a component with no job, or on a machine whose failure has no cost. */
export type JobValues = (job: ComponentRef) => JobValue | undefined

function unitAfterPlan(component: PlannedComponent): Unit | undefined {
  const { job, actions, failed } = component
  return unitAfter(
    component,
    job && actions.find((each) => actionName(each) === job.action && appliesTo(each, failed)),
  )
}

interface Place {
  component: PlannedComponent
  stage: Structure<PlannedComponent>
}

function placesOfJobs(scenario: Scenario, plan: Plan): Map<Job | undefined, Place> {
  const places = new Map<Job | undefined, Place>()
  for (const stage of stagesOf(scenario).map(plannedStructures(scenario, plan)))
    for (const component of componentsUnder(stage))
      if (component.job) places.set(component.job, { component, stage })
  return places
}

/** The share of the chance that is lost without the job. Stages are in series, so only its own is evaluated. */
function shareLost({ component, stage }: Place, missionLength: number | undefined): number {
  const without = (each: PlannedComponent): Unit | undefined =>
    each === component ? unitAfter(each) : unitAfterPlan(each)
  const [after, before] = [unitAfterPlan, without].map((unitOf) => evaluate(stage, unitOf, missionLength).log)
  return after === before ? 0 : -Math.expm1(before - after)
}

interface Stakes {
  failureCost: number
  floor: number
  reliability: number
}

/** By a subsystem's index: what is at stake for its system, or in a fleet for its machine. */
function stakesIn({ fleet, failureCost = 0, limits }: Scenario, plan: Plan): (subsystem: number) => Stakes {
  if (!fleet) return () => ({ failureCost, floor: limits.reliability ?? 0, reliability: plan.reliability })
  const owners = ownersOf(fleet, 'subsystems')
  return (subsystem) => ({
    ...fleet.machines[owners[subsystem]],
    reliability: plan.fleet?.machines[owners[subsystem]].reliability ?? 0,
  })
}

/** Each job is worked out when it is asked for, since a long list shows few of them. */
export function jobValuesOf(scenario: Scenario, plan: Plan): JobValues {
  if (!hasFailureCost(scenario)) return () => undefined
  const places = placesOfJobs(scenario, plan)
  const sharing = sharingOf(scenario, jobRefsOf(plan))
  const needy = new Map(sharing.jobs.map((job) => [keyOfRef(job), job]))
  const stakesAt = stakesIn(scenario, plan)
  const ownerOf = machineOf(scenario.fleet)

  function valueOf({ subsystem, component: tag }: ComponentRef): JobValue | undefined {
    const { jobs } = plan.subsystems[subsystem]
    const place = places.get(jobs.find(({ component }) => component === tag))
    const job = needy.get(keyOfRef({ subsystem, component: tag }))
    const { failureCost, floor, reliability } = stakesAt(subsystem)
    if (!place || !job || failureCost === 0) return undefined

    const lost = reliability * shareLost(place, missionLengthOf(scenario, ownerOf.subsystem(subsystem)))
    const { pins = [], minJobs } = scenario.subsystems[subsystem]
    const needs = {
      'to-run': !runs(place.stage, (each) => (each === place.component ? !each.failed : worksAfter(each))),
      'for-floor': reliability - lost < floor * (1 - TIE),
      pinned: pins.some(({ component, rule }) => component === tag && rule === 'do'),
      'least-jobs': jobs.length <= minJobs,
    }
    const { cost } = addedBy(job, sharing)
    const tasks = [...job.needs]
      .flatMap((name) => sharing.tasks.get(name) ?? [])
      .filter((task) => task.cost > 0 && !isShared(task, sharing))
    return {
      saves: failureCost * lost,
      price: tasks.reduce((sum, task) => sum + task.cost, cost),
      extras: [...(differ(cost, job.cost) ? ['overhead'] : []), ...tasks.map(({ name }) => `“${name}”`)],
      needed: (Object.keys(needs) as (keyof typeof needs)[]).find((why) => needs[why]),
    }
  }

  const known = new Map<string, JobValue | undefined>()
  return (job) => {
    if (!known.has(keyOfRef(job))) known.set(keyOfRef(job), valueOf(job))
    return known.get(keyOfRef(job))
  }
}

const NEEDED = {
  'to-run': 'Cannot run without it',
  'for-floor': 'Needed to reach the floor',
  pinned: 'Pinned',
  'least-jobs': 'Needed for its subsystem’s least jobs',
}

const paysForItself = ({ saves, price, needed }: JobValue): boolean => needed !== undefined || saves >= price

function priceInWords({ price, extras }: JobValue, format: Format): string {
  return extras.length > 0
    ? `${expectedMoney(price, format)} with ${someOf(extras, format)}`
    : format.money(price)
}

/** "Saves 3,400 for 620", or "Cannot run without it". */
export function jobValueInWords(value: JobValue, format: Format): string {
  const { saves, needed } = value
  if (needed === 'to-run') return NEEDED[needed]
  const amount = expectedMoney(Math.abs(saves), format)
  const gain = saves < 0 ? `adds ${amount} of risk` : `saves ${paysForItself(value) ? '' : 'only '}${amount}`
  const words = `${gain} for ${priceInWords(value, format)}`
  return needed ? `${NEEDED[needed]}; ${words}` : capitalised(words)
}

export const JOB_VALUES_TITLE = 'What each job saves'

/** It has no rows where a failed mission has no cost. */
export function jobValuesSheet(scenario: Scenario, plan: Plan, format: Format): Sheet {
  const valueOf = jobValuesOf(scenario, plan)
  const rows = subsystemActivitiesOf(plan)
    .filter(isJob)
    .flatMap(({ job, subsystem, subsystemName }) => {
      const value = valueOf({ subsystem, component: job.component })
      if (!value) return []
      const { needed, extras } = value
      const notes = [needed && NEEDED[needed], extras.length > 0 && `price with ${someOf(extras, format)}`]
      return {
        ...value,
        name: jobName(job, subsystemName),
        note: capitalised(notes.filter(Boolean).join('; ')),
      }
    })
  return sheetOf(rows, [
    { title: 'Job', words: true, cell: ({ name }) => name },
    { title: 'Saves', cell: ({ saves }) => expectedMoney(saves, format) },
    { title: 'Price', cell: ({ price }) => format.money(price) },
    rows.some(({ note }) => note) && { title: 'Notes', words: true, cell: ({ note }) => note },
  ])
}
