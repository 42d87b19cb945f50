// Where a guess could change a record, a call stores nothing and asks. The caller repeats it with the answer.
import * as z from 'zod'
import { localeSchema } from './settings'

export interface Question {
  /** The same each time that this is asked: its kind and what it is about, joined by "|". */
  key: string
  title: string
  text: string
  answers: { value: string; label: string }[]
}

/** What a call that may ask takes. `answers` has the chosen value by key, and `locale` is the one on screen. */
export const askingFields = {
  answers: z.record(z.string().max(400), z.string().max(40)).default({}),
  locale: localeSchema.default(''),
}

export type Answers = Record<string, string>

export type OrQuestion<Value> = Value | { question: Question }

export const questionKey = (kind: string, ...about: (string | number)[]): string => [kind, ...about].join('|')
