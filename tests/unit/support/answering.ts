import type { Question } from '@shared/model/question'

type Reply = (question: Question) => string | undefined

export const kindOf = ({ key }: Question) => key.split('|')[0]

/** Repeats a call until it asks no more. `reply` answers, as a function or by the kind of question; any other throws. */
export async function answered(
  call,
  method: string,
  input: object,
  reply: Reply | Record<string, string> = {},
) {
  const answers = {}
  const asked: Question[] = []
  for (;;) {
    const result = await call(method, { ...input, answers, locale: 'en-GB' })
    if (!('question' in result)) return { ...result, asked }
    const { question } = result
    const answer = typeof reply === 'function' ? reply(question) : reply[kindOf(question)]
    if (!question.answers.some(({ value }) => value === answer))
      throw new Error(`No answer to ${question.key}: ${question.title} ${question.text}`)
    answers[question.key] = answer
    asked.push(question)
  }
}
