// Logs what became of an order's jobs: one by one as they are done, and all together at close-out.
import type { CheckedInputOf } from '@shared/api'
import type { Outcome } from '@shared/api/orders'
import { AppError } from '@shared/errors'
import { tracedStatesOf } from '@shared/history/condition'
import { idOfStep } from '@shared/history/done-work'
import { equipmentName } from '@shared/history/names'
import { names } from '@shared/history/order'
import { laterOf, localNow } from '@shared/model/clock'
import { withNote, type Logged, type Work } from '@shared/model/log'
import { questionKey } from '@shared/model/question'
import {
  entriesOfItems,
  idsIn,
  itemsToDo,
  workOf,
  workWithout,
  type OrderItem,
  type WorkOrder,
} from '@shared/orders/work-order'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import type { Asker } from '../asking'
import { amend } from '../log/amend'
import { removeEntry } from '../log/edit'
import { settleOpenTasks } from '../log/open-tasks'
import { writeEntry } from '../log/record'
import { componentsIn } from '../systems/equipment'
import { queryUnopened, withEarlierWork, withLaterWork } from './task-order'

export interface Act {
  store: Store
  system: StoredSystem
  order: WorkOrder
  asker: Asker
}

const idsOf = (items: readonly OrderItem[]): string[] => items.map(({ id }) => id)

function expectItems({ number, items }: WorkOrder, ids: readonly string[]): void {
  const known = new Set(items.map(({ id }) => id))
  const stranger = ids.find((id) => !known.has(id))
  if (stranger !== undefined)
    throw new AppError('invalid', `Work order ${number} has no job on "${stranger}".`)
}

/** Work that is dated before the failure that it was for would mend nothing. */
function timeThatMends({ store, system, order, asker }: Act, done: readonly string[], at: string): string {
  const log = store.log.all(system.id).filter(({ id }) => id <= order.lastEntryId)
  const [ids, failed] = [new Set(done), new Set(order.failed)]
  const mended = componentsIn(system.setup).filter(({ id }) => ids.has(id) && failed.has(id))
  if (mended.length === 0) return at
  const [latest] = tracedStatesOf(mended, log)
    .flatMap(({ failedIn: entry }, index) => {
      const isTap = entry?.kind === 'correction' && entry.tapped
      const isLater = entry && entry.at > at && !isTap
      return isLater ? { id: mended[index].id, at: entry.at } : []
    })
    .sort((a, b) => b.at.localeCompare(a.at))
  if (!latest) return at
  const { choose, format } = asker
  const answer = choose({
    key: questionKey('before-failure', latest.id, latest.at),
    title: 'Was the work done before the failure?',
    text: `The work is dated ${format.dateTime(at)}, but the failure of ${equipmentName(system, latest.id)} is logged for ${format.dateTime(latest.at)}.`,
    answers: { later: `No: date the work ${format.dateTime(latest.at)}`, keep: 'Yes: keep its date' },
  })
  return answer === 'later' ? latest.at : at
}

const concernsSame = (entry: Logged, { jobs, tasks = [] }: Work): boolean =>
  jobs.some(({ componentId }) => names(entry, componentId)) ||
  (entry.kind === 'work' && tasks.some(({ taskId }) => entry.tasks?.some((step) => step.taskId === taskId)))

/** A tick is dated when it was made, which may be after the work had ended. Moving it past other events is asked about. */
function timeOfTick({ store, system, asker }: Act, tick: Logged<Work>, at: string): string {
  if (tick.at <= at) return tick.at
  const isPassed = (entry: Logged): boolean => {
    if (entry.at <= at || entry.id === tick.id) return false
    if (entry.kind === 'mission') return entry.at <= tick.at || (entry.startedAt ?? entry.at) < tick.at
    const isTyped = entry.kind === 'correction' ? !entry.tapped : entry.order !== tick.order
    return isTyped && entry.at <= tick.at && concernsSame(entry, tick)
  }
  const passed = store.log.all(system.id).find(isPassed)
  if (!passed) return at
  const { choose, format } = asker
  const answer = choose({
    key: questionKey('ticked-later', passed.id),
    title: 'When were the ticked jobs done?',
    text:
      `The work is dated ${format.dateTime(at)}. But some jobs were ticked on ${format.dateTime(tick.at)}, and the history has ` +
      `${passed.kind === 'mission' ? 'a mission' : `another entry on the same ${tick.tasks?.length ? 'component or task' : 'component'}`} in between.`,
    answers: { ticked: 'When they were ticked', earlier: `With the rest, on ${format.dateTime(at)}` },
  })
  return answer === 'earlier' ? at : tick.at
}

function expectFitted({ system, order }: Act, work: Work): void {
  const fitted = new Set([...system.setup.subsystems, ...componentsIn(system.setup)].map(({ id }) => id))
  const gone = order.items.find(({ id, task }) => !task && !fitted.has(id) && idsIn(work).includes(id))
  if (gone)
    throw new AppError(
      'invalid',
      `The work on ${equipmentName(system, gone.id)} cannot be logged, as it is no longer in the set-up. Leave it out, or revise the order.`,
    )
}

function add(act: Act, work: Work): void {
  const { store, system, asker } = act
  expectFitted(act, work)
  if (idsIn(work).length > 0) writeEntry(store, system, work, asker)
}

function replace({ store, system, asker }: Act, entry: Logged<Work>, work: Work): void {
  const stored = store.log.get(entry.id)
  if (idsIn(work).length === 0) removeEntry(store, stored)
  else if (JSON.stringify(work) !== JSON.stringify(entry)) writeEntry(store, system, work, asker, stored)
}

export function tick(act: Act, given: string[], done: boolean): void {
  const { order } = act
  expectItems(order, given)
  const chosen = new Set(given)
  const isChosen = ({ id }: OrderItem): boolean => chosen.has(id)
  if (done) {
    const items = withEarlierWork(act, itemsToDo(order).filter(isChosen))
    return add(act, workOf(items, order.number, timeThatMends(act, [...given, ...idsOf(items)], localNow())))
  }
  const ids = idsOf(withLaterWork(act, order.items.filter(isChosen)))
  const holders = entriesOfItems(order)
  for (const entry of new Set(ids.flatMap((id) => holders.get(id) ?? [])))
    replace(act, entry, workWithout(entry, new Set(ids.filter((id) => holders.get(id) === entry))))
}

/** The entry as the outcomes of its items have it. */
function asItWent(work: Work, outcomeOf: (id: string) => Outcome | undefined): Work {
  const kept = workWithout(work, new Set(idsIn(work).filter((id) => outcomeOf(id)?.done === false)))
  function amended<Done>(done: Done, id: string): Done {
    const outcome = outcomeOf(id)
    return outcome ? { ...done, cost: outcome.cost, time: outcome.time, by: outcome.by } : done
  }
  return {
    ...kept,
    jobs: kept.jobs.map((job) => amended(job, job.componentId)),
    overheads: kept.overheads.map((overhead) => {
      const { cost, time } = outcomeOf(overhead.subsystemId) ?? overhead
      return { ...overhead, cost, time }
    }),
    ...(kept.tasks && { tasks: kept.tasks.map((step) => amended(step, idOfStep(step))) }),
  }
}

/** Answers with when the last task of its break was dealt with. No closing is dated before its opening. */
function addRest(act: Act, rest: Work): string {
  const log = act.store.log.all(act.system.id)
  const breakEnds = log.find(({ kind, at }) => kind === 'mission' && at > rest.at)?.at
  const counts = (entry: Work): boolean =>
    !!entry.tasks?.length && (entry.order === rest.order || breakEnds === undefined || entry.at < breakEnds)
  const end = laterOf(rest.at, log.findLast((entry) => entry.kind === 'work' && counts(entry))?.at ?? '')
  const closings = end === rest.at ? [] : (rest.tasks ?? []).filter(({ closing }) => closing)
  add(act, workWithout(rest, new Set(closings.map(idOfStep))))
  add(act, { ...rest, at: end, jobs: [], overheads: [], tasks: closings })
  return end
}

export function closeOut(
  act: Act,
  { at: given, outcomes, unplanned, unplannedTasks, findings }: CheckedInputOf<'orders.close'>,
): void {
  const { store, system, order } = act
  expectItems(
    order,
    outcomes.map(({ id }) => id),
  )
  const outcomeOf = new Map(outcomes.map((outcome) => [outcome.id, outcome]))
  const done = order.items.filter(({ id }) => outcomeOf.get(id)?.done !== false)
  queryUnopened(act, done)
  const at = timeThatMends(act, idsOf(done), given)
  const holders = entriesOfItems(order)
  for (const entry of order.work) {
    const work = asItWent(entry, (id) => (holders.get(id) === entry ? outcomeOf.get(id) : undefined))
    replace(act, entry, {
      ...work,
      at: entry.order && idsIn(work).length > 0 ? timeOfTick(act, entry, at) : entry.at,
      order: order.number,
    })
  }
  const rest = asItWent(workOf(itemsToDo(order), order.number, at), (id) => outcomeOf.get(id))
  const tasks = [...(rest.tasks ?? []), ...unplannedTasks]
  const end = addRest(act, {
    ...rest,
    jobs: [...rest.jobs, ...unplanned],
    ...(tasks.length > 0 && { tasks }),
  })
  settleOpenTasks(store, system, { until: end, at: end, order: order.number, isMission: false }, act.asker)

  const last = store.log
    .all(system.id)
    .findLast((entry) => entry.kind === 'work' && entry.order === order.number)
  if (last && findings) amend(store, system.id, last, ({ note }) => ({ note: withNote(note, findings) }))
}
