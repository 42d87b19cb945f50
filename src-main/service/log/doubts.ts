// Each doubt of the history as a question, with the change to the log that each answer stands for.
import { doubtsIn, type Doubt } from '@shared/history/doubts'
import { equipmentName } from '@shared/history/names'
import { byPosition, isJobOn } from '@shared/history/order'
import { minuteBefore } from '@shared/model/clock'
import type { Logged } from '@shared/model/log'
import { itemsToDo, workOf } from '@shared/orders/work-order'
import type { Format } from '@shared/text/format'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import type { Asker, Choice } from '../asking'
import { readOrder } from '../orders/read'
import { addCorrection, amend, amendFailure, moveTap, withdraw } from './amend'
import { addEntry } from './edit'
import { justBefore } from './mission-dates'
import { UNLOGGED_REPAIR } from './unlogged-repairs'

interface Remedy {
  label: string
  apply(asker: Asker): void
}

interface Query extends Omit<Choice<string>, 'answers'> {
  remedies: Record<string, Remedy | undefined>
}

interface Setting {
  store: Store
  system: StoredSystem
  format: Format
}

type Of<Kind extends Doubt['kind']> = Extract<Doubt, { kind: Kind }>

/** The missing repair may be a job of the open order that nobody has ticked. */
function orderedJob(
  { store, system }: Setting,
  { componentId, mission }: Of<'down-already'>,
  at: string,
): Remedy | undefined {
  const head = store.orders.open(system.id)
  const order = head && readOrder(store, head)
  const item = order && itemsToDo(order).find(({ id }) => id === componentId)
  if (!order || !item || order.lastEntryId >= mission.id) return undefined
  return {
    label: `Yes: work order ${order.number} had mended it before this mission`,
    apply: (asker) => void addEntry(store, system, workOf([item], order.number, at), asker),
  }
}

function downAlready(setting: Setting, doubt: Of<'down-already'>): Query {
  const { store, system, format } = setting
  const { key, componentId, mission, since } = doubt
  const name = equipmentName(system, componentId)
  const log = store.log.all(system.id)
  const job = log.find(
    (entry) =>
      isJobOn(entry, componentId) &&
      byPosition(entry, since ?? { at: '', id: 0 }) > 0 &&
      entry.at > (mission.startedAt ?? mission.at),
  )
  const at = justBefore(log, mission, since)
  const withdrawFrom = (entry: Logged) => () => withdraw(store, system.id, entry, componentId)
  return {
    key,
    title: `Did ${name} fail again?`,
    text:
      `The mission that ended ${format.dateTime(mission.at)} lists it as failed. But it had been down ` +
      `${since ? `since ${format.dateTime(since.at)}` : 'from the start'}, with no repair logged before that failure.`,
    remedies: {
      'job-ordered': orderedJob(setting, doubt, at),
      'job-earlier': job && {
        label: `Yes: the work dated ${format.dateTime(job.at)} was done before this mission`,
        apply: () => amend(store, system.id, job, () => ({ at })),
      },
      'job-unlogged': {
        label: 'Yes: it was repaired in between, and that is not logged yet',
        apply: () =>
          addCorrection(store, system.id, {
            at,
            note: UNLOGGED_REPAIR,
            changes: [{ componentId, failed: false }],
          }),
      },
      'still-down': { label: 'No: it was still down', apply: withdrawFrom(mission) },
      'only-now': since && {
        label: 'No: it failed in this mission, and not before',
        apply: withdrawFrom(since),
      },
    },
  }
}

function failureOrJob(
  { store, system, format }: Setting,
  { key, componentId, mission, job }: Of<'failure-or-job'>,
): Query {
  const say = (beforeJob: boolean) => () =>
    amendFailure(store, system.id, mission, componentId, { beforeJob })
  return {
    key,
    title: `Did ${equipmentName(system, componentId)} fail before its job, or after?`,
    text: `It failed in the mission that ended ${format.dateTime(mission.at)}, and was worked on ${format.dateTime(job.at)}.`,
    remedies: {
      before: { label: 'Before: the job mended it', apply: say(true) },
      after: { label: 'After: it failed once the job was done', apply: say(false) },
    },
  }
}

function tapOrJob(
  { store, system, format }: Setting,
  { key, componentId, tap, job }: Of<'tap-or-job'>,
): Query {
  function mended(): void {
    const at = minuteBefore(job.at)
    if (tap.entry.kind === 'mission' && tap.entry.at <= job.at)
      return amendFailure(store, system.id, tap.entry, componentId, { tappedAt: at })
    moveTap(store, system.id, tap, at)
  }
  return {
    key,
    title: `Had ${equipmentName(system, componentId)} already failed on ${format.dateTime(job.at)}?`,
    text: 'It was marked failed on the Break tab, which does not say when it failed. A job on it has that date.',
    remedies: {
      mended: { label: 'Yes: the job came after the failure', apply: mended },
      again: {
        label: 'No: it failed after the job',
        apply: () => moveTap(store, system.id, tap, tap.at, true),
      },
    },
  }
}

function queryFor(setting: Setting, doubt: Doubt): Query {
  if (doubt.kind === 'down-already') return downAlready(setting, doubt)
  return doubt.kind === 'failure-or-job' ? failureOrJob(setting, doubt) : tapOrJob(setting, doubt)
}

const choiceOf = ({ remedies, ...question }: Query): Choice<string> => ({
  ...question,
  answers: Object.fromEntries(Object.entries(remedies).map(([value, remedy]) => [value, remedy?.label])),
})

export const choiceFor = (setting: Setting, doubt: Doubt): Choice<string> =>
  choiceOf(queryFor(setting, doubt))

/** A job that an order gave to a failed component mends that failure, whenever it was tapped. */
function goesWithoutSaying(store: Store, doubt: Doubt): boolean {
  if (doubt.kind !== 'tap-or-job' || !doubt.job.order) return false
  const head = store.orders
    .list(store.log.get(doubt.job.id).systemId)
    .find(({ number }) => number === doubt.job.order)
  const terms = head && store.orders.terms(head.number)
  const isOrdered =
    terms?.failed.includes(doubt.componentId) && terms.items.some(({ id }) => id === doubt.componentId)
  return !!terms && !!isOrdered && doubt.tap.rank <= terms.lastEntryId
}

/** Asks about each doubt that is not `known`, those that an answer raises included. */
export function settleDoubts(
  store: Store,
  system: StoredSystem,
  known: () => Set<string>,
  asker: Asker,
): void {
  const { choose, format } = asker
  const present = (): Doubt[] => doubtsIn(system.setup, store.log.all(system.id))
  const doubts = present()
  // Most histories have none, and finding the known ones takes another pass through the whole log.
  if (doubts.length === 0) return
  const seen = known()
  const isNew = ({ key }: Doubt): boolean => !seen.has(key)
  for (let doubt = doubts.find(isNew); doubt; doubt = present().find(isNew)) {
    seen.add(doubt.key)
    const query = queryFor({ store, system, format }, doubt)
    const answer = goesWithoutSaying(store, doubt) ? 'mended' : choose(choiceOf(query))
    if (answer) query.remedies[answer]?.apply(asker)
  }
}

/** For `settleDoubts`: the keys of the doubts that the history has now, less any that is to be asked about. */
export function doubtsSoFar(store: Store, { id, setup }: StoredSystem, except?: string): () => Set<string> {
  const log = store.log.all(id)
  return () => new Set(doubtsIn(setup, log).flatMap(({ key }) => (key === except ? [] : key)))
}
