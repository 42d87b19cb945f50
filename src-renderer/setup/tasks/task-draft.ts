// A task as it is being typed, and as it is read back.
import { numberText } from '@renderer/ui/number-text'
import { Reader, type Reading, type Spelling } from '@renderer/ui/reader'
import { dayOf, localNow } from '@shared/model/clock'
import { given } from '@shared/model/fields'
import { taskSetupSchema, type TaskSetup } from '@shared/model/system'
import { dayFieldText, readDayField } from '@shared/text/date-field'
import {
  anyTyped,
  crewOf,
  crewText,
  newId,
  readSpread,
  spreadText,
  type TranslateNeeds,
} from '../draft-values'

export interface TaskDraft extends Record<
  'id' | 'name' | 'crew' | 'people' | 'cost' | 'time' | 'closeTime' | 'timeSpread' | 'instructions',
  string
> {
  needs: string[]
  /** Names that were pasted as needs, and that no task had. */
  unknownNeeds: string[]
  due: boolean
  every: Record<'hours' | 'days', string>
  lastDone: Record<'at' | 'hoursAgo', string>
}

export const blankTask = (): TaskDraft => ({
  id: newId(),
  name: '',
  crew: '',
  people: '',
  cost: '',
  time: '',
  closeTime: '',
  timeSpread: '',
  instructions: '',
  needs: [],
  unknownNeeds: [],
  due: false,
  every: { hours: '', days: '' },
  lastDone: { at: '', hoursAgo: '' },
})

export const recurs = ({ every }: TaskDraft): boolean => anyTyped(every.hours, every.days)

/** Whether it has anything that its row does not show. */
export const hasDetails = ({ timeSpread, instructions, lastDone }: TaskDraft): boolean =>
  anyTyped(timeSpread, instructions, lastDone.at, lastDone.hoursAgo)

export const isBlankTask = (task: TaskDraft): boolean =>
  !anyTyped(task.name, task.crew, task.people, task.cost, task.time, task.closeTime) &&
  task.needs.length + task.unknownNeeds.length === 0 &&
  !task.due &&
  !recurs(task) &&
  !hasDetails(task)

export function taskDraft(task: TaskSetup, locale: string, idsOf: TranslateNeeds): TaskDraft {
  const { every, lastDone } = task
  const text = (value: number | undefined): string => numberText(value, locale)
  return {
    id: task.id,
    name: task.name,
    crew: crewText(task.crew),
    people: task.people === 1 ? '' : text(task.people),
    cost: text(task.cost || undefined),
    time: text(task.time || undefined),
    closeTime: text(task.closeTime || undefined),
    timeSpread: spreadText(task.timeSpread, locale),
    instructions: task.instructions ?? '',
    needs: idsOf(task.needs),
    unknownNeeds: [],
    due: task.due,
    every: { hours: text(every?.hours), days: text(every?.days) },
    lastDone: {
      at: lastDone?.at ? dayFieldText(lastDone.at, locale) : '',
      hoursAgo: text(lastDone?.hoursAgo),
    },
  }
}

function readPastDay(read: Reader, path: string, text: string, locale: string): string | undefined {
  if (!text.trim()) return undefined
  const { value, cause } = readDayField(text, locale)
  if (cause) read.report(path, cause)
  else if (value && dayOf(value) > localNow()) read.report(path, 'must not be in the future')
  return value
}

export const needsOfTask = (task: TaskDraft, namesOf: TranslateNeeds): string[] => [
  ...new Set([...namesOf(task.needs), ...task.unknownNeeds]),
]

export function readTask(task: TaskDraft, spelling: Spelling, namesOf: TranslateNeeds): Reading<TaskSetup> {
  const read = new Reader(spelling)
  const { every, lastDone } = task
  const fields = {
    id: task.id,
    name: read.name('name', task.name),
    crew: crewOf(task),
    people: read.optional('people', task.people, 'count'),
    cost: read.optional('cost', task.cost, 'money'),
    time: read.optional('time', task.time, 'hours'),
    closeTime: read.optional('closeTime', task.closeTime, 'hours'),
    needs: needsOfTask(task, namesOf),
    due: task.due,
    timeSpread: readSpread(read, 'timeSpread', task.timeSpread),
    instructions: task.instructions.trim() || undefined,
    every: given({
      hours: read.optional('every.hours', every.hours, 'usage'),
      days: read.optional('every.days', every.days, 'number'),
    }),
    lastDone: given({
      at: readPastDay(read, 'lastDone.at', lastDone.at, spelling.locale),
      hoursAgo: read.optional('lastDone.hoursAgo', lastDone.hoursAgo, 'usage'),
    }),
  }
  return read.finish(taskSetupSchema, given(fields))
}
