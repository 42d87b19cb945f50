// A tick that goes against the order of the work may be a slip, or may stand for others that were never made. It is asked about.
import { questionKey } from '@shared/model/question'
import { isClosing, isOpening, itemNeeds } from '@shared/orders/item-needs'
import { itemNamer } from '@shared/orders/outcome-lines'
import { tasksInWords } from '@shared/orders/wording'
import { itemsToDo, type OrderItem, type WorkOrder } from '@shared/orders/work-order'
import type { Asker } from '../asking'

interface Ticking {
  order: WorkOrder
  asker: Asker
}

function wordsFor({ order, asker }: Ticking): (items: readonly OrderItem[]) => string {
  const nameOf = itemNamer(order)
  return (items) => tasksInWords(items.map(nameOf), asker.format)
}

const either = (items: readonly unknown[], one: string, many: string): string =>
  items.length === 1 ? one : many

/** The other step of each task that has one among `steps`. */
const matesOf = (steps: readonly OrderItem[], among: readonly OrderItem[]): OrderItem[] =>
  among.filter(({ task }) => task && steps.some((step) => step.task?.taskId === task.taskId))

/** These items, which are to be ticked, with those that the user says were done before them. */
export function withEarlierWork(ticking: Ticking, ticked: readonly OrderItem[]): OrderItem[] {
  const { order, asker } = ticking
  const [needs, named, toDo] = [itemNeeds(order), wordsFor(ticking), new Set(itemsToDo(order))]
  const items = [...ticked]
  const lacking = (wanted: OrderItem[]): OrderItem[] =>
    wanted.filter((item) => toDo.has(item) && !items.includes(item))

  const closings = items.filter(isClosing)
  const ownOpenings = matesOf(closings, order.items)
  const under = lacking(needs.under(closings))
  if (under.length > 0) {
    const unfinished = [...new Set([...lacking(needs.openingsFor(under)), ...under])]
    const answer = asker.choose({
      key: questionKey('work-under', closings[0].id),
      title: 'Is the work under this task finished?',
      text: `${named(closings)} comes after ${named(unfinished)}, which ${either(unfinished, 'is', 'are')} not ticked.`,
      answers: {
        all: `Yes: tick ${either(unfinished, 'it', 'them')} too`,
        only: 'No: it was closed with that work not done',
      },
    })
    if (answer === 'all') items.push(...unfinished)
  }

  const unopened = lacking(needs.openingsFor(items))
  if (unopened.length > 0) {
    // What was closed had been opened.
    const isCertain = unopened.some((item) => ownOpenings.includes(item))
    const answer = asker.choose({
      key: questionKey('not-open', unopened[0].id),
      title: `${either(unopened, 'Was', 'Were')} ${named(unopened)} done first?`,
      text: `${named(ticked)} ${either(ticked, 'comes', 'come')} after ${either(unopened, 'that task, which is', 'those tasks, which are')} not ticked.`,
      answers: {
        all: `Yes: tick ${either(unopened, 'it', 'them')} too`,
        only: !isCertain && 'No: it was done without',
      },
    })
    if (answer === 'all') items.push(...unopened)
  }

  const closed = order.items.filter((item) => isClosing(item) && !toDo.has(item))
  const passed = closed.filter((closing) => needs.under([closing]).some((item) => ticked.includes(item)))
  if (passed.length > 0)
    asker.choose({
      key: questionKey('closed-already', passed[0].id),
      title: 'Was this done before its task was closed?',
      text: `${named(passed)} ${either(passed, 'is', 'are')} ticked already. If the task had to be opened again, revise the order first.`,
      answers: { before: 'Yes, tick it' },
    })
  return order.items.filter((item) => items.includes(item))
}

/** These items, whose ticks are to be cleared, with those that the user says cannot have been done without them. */
export function withLaterWork(ticking: Ticking, cleared: readonly OrderItem[]): OrderItem[] {
  const { order, asker } = ticking
  const [named, toDo] = [wordsFor(ticking), new Set(itemsToDo(order))]
  const openings = cleared.filter((item) => isOpening(item) && !toDo.has(item))
  const later = itemNeeds(order)
    .under(openings)
    .filter((item) => !toDo.has(item) && !cleared.includes(item))
  if (later.length === 0) return [...cleared]
  const ownClosings = matesOf(openings, later)
  const answer = asker.choose({
    key: questionKey('done-under', openings[0].id),
    title: 'Clear the work under this task too?',
    text: `${named(later)} ${either(later, 'is ticked, and comes', 'are ticked, and come')} after ${named(openings)}.`,
    answers: {
      all: `Yes: clear ${either(later, 'it', 'them')} too`,
      only:
        later.length > ownClosings.length &&
        `No: clear only the task${ownClosings.length > 0 ? ' and its closing' : ''}`,
    },
  })
  return [...cleared, ...(answer === 'all' ? later : ownClosings)]
}

/** At close-out, where `done` is all that was done of the order. */
export function queryUnopened(ticking: Ticking, done: readonly OrderItem[]): void {
  const [needs, named, isDone] = [itemNeeds(ticking.order), wordsFor(ticking), new Set(done)]
  const unopened = needs.openingsFor(done).filter((item) => !isDone.has(item))
  if (unopened.length === 0) return
  const without = needs.under(unopened).filter((item) => isDone.has(item))
  ticking.asker.choose({
    key: questionKey('done-without', unopened[0].id),
    title: `Was the work done without ${named(unopened)}?`,
    text: `${either(unopened, 'That task is', 'Those tasks are')} marked as not done, but ${named(without)} as done.`,
    answers: { keep: 'Yes, log it so' },
  })
}
