// Freezes a plan as an order, or as its next revision.
import { isDeepStrictEqual } from 'node:util'
import type { SystemDetail } from '@shared/api/systems'
import { AppError } from '@shared/errors'
import { doneJobOf, doneTaskOf } from '@shared/history/done-work'
import { localNow } from '@shared/model/clock'
import { own } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import { scenarioSchema, type Scenario } from '@shared/model/scenario'
import { fingerprintInFleet, fingerprintOf } from '@shared/orders/since-issue'
import { holdersInWords } from '@shared/orders/wording'
import {
  idInSetup,
  type OrderItem,
  type Planned,
  type Terms,
  type WorkOrder,
} from '@shared/orders/work-order'
import { actionOf, partsToDraw, personName } from '@shared/planning/jobs'
import { keyOfActivity, activitiesOf, type PlacedActivity } from '@shared/schedule/activities'
import { hoursToGoOf } from '@shared/planning/present-break'
import { scenarioOf } from '@shared/planning/scenario-of'
import { inWords } from '@shared/text/lists'
import type { Store } from '../../store'
import { changeBreak } from '../systems/break'
import { renewReservations } from './read'

export type Issue = Planned & { startsAt: string }

const NOTHING_ISSUED = 'Nothing was issued: check the new plan first.'

/** More stock than the plan knew of does it no harm, and less is checked part by part. */
const questionIn = ({ stock, ...scenario }: Scenario): unknown => JSON.parse(JSON.stringify(scenario))

export function expectPresent(system: SystemDetail, { scenario, plan }: Planned): void {
  if (!isDeepStrictEqual(questionIn(scenario), questionIn(scenarioSchema.parse(scenarioOf(system)))))
    throw new AppError(
      'conflict',
      `${system.setup.name} has changed since this plan was made. ${NOTHING_ISSUED}`,
    )
  for (const { part, quantity: needed, inStock: free } of partsToDraw(system, plan)) {
    if (needed <= free) continue
    const holders = own(system.reservedElsewhere, part)
    const why = holders ? `: ${holdersInWords(holders)} reserved the rest` : ''
    throw new AppError(
      'conflict',
      `The plan takes ${needed} of "${part}", and ${free || 'none'} ${free > 1 ? 'are' : 'is'} free${why}. ${NOTHING_ISSUED}`,
    )
  }
}

/** Those of its people who have names. */
function whoDoes(scenario: Scenario, { crew, persons }: PlacedActivity): string | undefined {
  const names = persons.flatMap((person) => personName(scenario, crew, person) ?? [])
  return inWords(names).slice(0, MAX.nameLength) || undefined
}

function itemFor(system: SystemDetail, scenario: Scenario, activity: PlacedActivity): OrderItem {
  const { cost, time } = activity
  const item = { id: idInSetup(system.setup, activity), key: keyOfActivity(activity), cost, time }
  const by = whoDoes(scenario, activity)
  if (activity.task) {
    const { name } = activity.task
    const task = system.setup.tasks?.find((each) => each.name === name)
    if (!task) throw new AppError('invalid', `The plan has a task "${name}" that the set-up does not have.`)
    return { ...item, task: { ...doneTaskOf(task, activity.closing), cost, time, by } }
  }
  const { job, subsystem, subsystemName } = activity
  // A job that was planned for the hours that it had to go is logged with all of its hours.
  const source = hoursToGoOf(system, item.id) === undefined ? scenario : system.setup
  const action = job && actionOf(source.subsystems[subsystem], job)
  if (!item.id || (job && !action))
    throw new AppError('invalid', `The plan has work in "${subsystemName}" that the set-up does not offer.`)
  return action ? { ...item, time: action.time, job: { ...doneJobOf(action, item.id), cost, by } } : item
}

/** Of a system, or of a fleet that is seen as one. */
export function termsFor(
  store: Store,
  system: SystemDetail,
  revision: number,
  { scenario, plan, startsAt }: Issue,
): Terms {
  const items = activitiesOf(plan).map((activity) => itemFor(system, scenario, activity))
  if (new Set(items.map(({ id }) => id)).size < items.length)
    throw new AppError('invalid', 'The plan has two jobs on one component.')
  const entries = (system.machines ?? [system]).flatMap(({ id }) => store.log.all(id))
  return {
    revision,
    issuedAt: localNow(),
    startsAt,
    items,
    inputs: fingerprintOf(system),
    failed: Object.keys(system.condition).filter((id) => system.condition[id].failed),
    lastEntryId: entries.reduce((last, { id }) => Math.max(last, id), 0),
  }
}

/** Before a revision. What was logged by hand would otherwise be lost to the order, being older than its new terms. */
export function claimWork(store: Store, { number, systemId, work }: WorkOrder): void {
  for (const entry of work) if (!entry.order) store.log.update(systemId, entry, { ...entry, order: number })
}

/** Call it inside a transaction, with the system as it is stored now and a plan that `expectPresent` has passed. */
export function addRevision(
  store: Store,
  system: SystemDetail,
  { number, revision }: { number: number; revision: number },
  issue: Issue,
): void {
  const terms = termsFor(store, system, revision, issue)
  if (store.orders.head(number).fleetOrder) terms.inputs = fingerprintInFleet(system)
  store.orders.addRevision(number, terms, { scenario: issue.scenario, plan: issue.plan })
  renewReservations(store, system.id)
  const { startsAt: takenOver, ...settings } = system.break
  changeBreak(store, store.systems.get(system.id), settings)
}
