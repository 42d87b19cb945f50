// The columns of a task's row in a system's table, and those that say what work needs.
import { peopleSchema } from '@shared/model/equipment'
import { amount, positive } from '@shared/model/fields'
import { numberField, type Field } from '../../reader/headers'
import { spreadField } from '../spread'

export const TASK: Field = {
  label: 'Task',
  names: ['tasks', 'task name', 'activity', 'aufgabe'],
  plain: true,
}

/** "Cost" or "Interval" is a task's only in a table that has tasks. */
const ofTask = <Kind extends Field>(field: Kind): Kind => ({ ...field, onlyWith: TASK })

export const COST = ofTask(numberField('Task cost', 'money', amount, ['cost', 'kosten']))
export const TIME = ofTask(
  numberField('Task time', 'hours', amount, [
    'task hours',
    'task duration',
    'open time',
    'opening time',
    'duration',
    'time',
    'hours',
    'dauer',
  ]),
)
export const CLOSE_TIME = ofTask(
  numberField('Close time', 'hours', amount, [
    'task close time',
    'closing time',
    'close hours',
    'closing hours',
    'reinstate time',
    'reinstatement time',
  ]),
)
/** How others head the number that work on something together. */
export const PEOPLE_WORDS = ['people', 'men', 'persons', 'workers', 'manning', 'headcount', 'crew size']
export const PEOPLE = ofTask(
  numberField('Task people', 'count', peopleSchema, [
    ...PEOPLE_WORDS.map((word) => `task ${word}`),
    ...PEOPLE_WORDS.filter((word) => !['people', 'crew size'].includes(word)),
  ]),
)
export const SPREAD = ofTask(spreadField('Task spread', ['task time spread']))
export const DUE = ofTask<Field>({ label: 'Always due', names: ['due', 'task due', 'mandatory'] })
export const RUNNING_INTERVAL = ofTask(
  numberField('Running interval', 'usage', positive, [
    'interval hours',
    'every hours',
    'frequency hours',
    'hours between',
    'meter interval',
  ]),
)
export const DAYS_BETWEEN = ofTask(
  numberField('Days between', 'number', positive, ['days interval', 'calendar interval']),
)
/** Each cell says whether it is running time or the calendar's. */
export const INTERVAL = ofTask(
  numberField('Interval', 'usage', positive, ['every', 'frequency', 'recurs every', 'intervall']),
)
export const LAST_DONE = ofTask<Field>({
  label: 'Last done',
  names: ['last done date', 'last done on', 'last completed', 'last performed'],
})
export const RUN_SINCE = ofTask(
  numberField('Run since last done', 'usage', amount, ['hours since last done', 'hours since', 'run since']),
)
export const INSTRUCTIONS = ofTask<Field>({ label: 'Task instructions', names: ['instructions'] })

/** Others keep isolations, permits and predecessors in columns of their own. */
export const NEEDS: Field[] = [
  { label: 'Needs', names: [], plain: true },
  ...[2, 3, 4].map((position) => ({ label: `Needs ${position}`, names: [], rare: true })),
]
/** These hold needs only if they name tasks: a "Permit" may as well be yes or no. */
export const LOOSE_NEEDS_HEADERS =
  /^(task needs|needs tasks?|requires|depends on|(isolation|permit|predecessor|prerequisite)s?( (needed|required))?)$/

export const OF_TASKS = [
  COST,
  TIME,
  CLOSE_TIME,
  PEOPLE,
  SPREAD,
  DUE,
  RUNNING_INTERVAL,
  DAYS_BETWEEN,
  INTERVAL,
  LAST_DONE,
  RUN_SINCE,
  INSTRUCTIONS,
]
