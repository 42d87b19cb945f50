// A question ends its transaction, so nothing is stored until every one of them has its answer.
import { AppError } from '@shared/errors'
import { DEFAULT_SETTINGS } from '@shared/model/settings'
import type { Answers, OrQuestion, Question } from '@shared/model/question'
import { keyInFleet } from '@shared/history/shift'
import { createFormat, type Format } from '@shared/text/format'
import type { Store } from '../store'
import type { StoredSystem } from '../store/queries/systems'
import { formatFor } from './settings'

/** A question whose answers are labels by value, in the order offered. One with no label is not offered. */
export interface Choice<Value extends string> extends Omit<Question, 'answers'> {
  answers: Partial<Record<Value, string | false>>
  /** In a fleet, one answer serves all machines that are asked a question with this key. */
  alike?: string
}

export interface Asker {
  format: Format
  /** The user's answer. Nothing for a caller that cannot be asked. */
  choose<Value extends string>(choice: Choice<Value>): Value | undefined
}

export const UNASKED: Asker = { format: createFormat(DEFAULT_SETTINGS), choose: () => undefined }

export const questionOf = ({ answers, alike, ...question }: Choice<string>): Question => ({
  ...question,
  answers: Object.entries(answers).flatMap(([value, label]) => (label ? { value, label } : [])),
})

/** For one machine, in an act on a whole fleet. Each question names it. */
export const askerFor = ({ id, setup }: Pick<StoredSystem, 'id' | 'setup'>, asker: Asker): Asker => ({
  ...asker,
  choose: ({ key, title, text, alike, answers }) =>
    asker.choose({
      key: alike ?? keyInFleet(id, key),
      title: `${setup.name}: ${title}`,
      text: alike ? `${text} Your answer holds for every machine with the same dates.` : text,
      answers,
    }),
})

/** A refusal says which machine it is about. */
export function onMachine<Value>({ setup }: StoredSystem, act: () => Value): Value {
  try {
    return act()
  } catch (error) {
    if (!(error instanceof AppError)) throw error
    throw new AppError(
      error.kind,
      error.message.replace(/^/gm, () => `${setup.name}: `),
      error.faults,
    )
  }
}

class Unanswered extends Error {
  constructor(readonly question: Question) {
    super(question.title)
  }
}

/** Runs `work` as one transaction, or gives the first question that `answers` does not settle. */
export function writeOrAsk<Value>(
  store: Store,
  { answers, locale }: { answers: Answers; locale: string },
  work: (asker: Asker) => Value,
): OrQuestion<Value> {
  function choose<Chosen extends string>(choice: Choice<Chosen>): Chosen {
    const question = questionOf(choice)
    const answer = question.answers.find(({ value }) => value === answers[question.key])
    if (!answer) throw new Unanswered(question)
    return answer.value as Chosen
  }
  try {
    return store.write(() => work({ format: formatFor(store, locale), choose }))
  } catch (error) {
    if (error instanceof Unanswered) return { question: error.question }
    throw error
  }
}
