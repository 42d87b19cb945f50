import { useSettingsStore } from '@renderer/stores/settings'
import type { Answers, OrQuestion } from '@shared/model/question'
import { choose } from './confirm'

/**
 * Repeats a call, putting each question that it comes back with to the user. `known` are answers given already.
 * Undefined if the user goes back, and then nothing has been stored.
 */
export async function answering<Value extends object>(
  send: (asking: { answers: Answers; locale: string }) => Promise<OrQuestion<Value>>,
  known: Answers = {},
): Promise<Value | undefined> {
  const answers = { ...known }
  for (;;) {
    const reply = await send({ answers, locale: useSettingsStore().locale })
    if (!('question' in reply)) return reply
    const { key, title, text, answers: offered } = reply.question
    const answer = await choose({ title, message: text, answers: offered, cancel: 'Go back' })
    if (answer === undefined) return undefined
    answers[key] = answer
  }
}
