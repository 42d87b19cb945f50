import { shallowRef } from 'vue'

export interface Prompt {
  title: string
  message: string
  /** Each is named for what it does: "Delete". */
  answers: { value: string; label: string }[]
  cancel?: string
  danger?: boolean
}

export const pendingPrompt = shallowRef<Prompt & { answer: (value?: string) => void }>()

/** The value of the chosen answer, or undefined if the user goes back. */
export function choose(prompt: Prompt): Promise<string | undefined> {
  pendingPrompt.value?.answer()
  return new Promise((resolve) => {
    const answer = (value?: string): void => {
      pendingPrompt.value = undefined
      resolve(value)
    }
    pendingPrompt.value = { ...prompt, answer }
  })
}

/** Asks before something that cannot be undone. */
export const confirm = async ({
  action,
  ...prompt
}: Omit<Prompt, 'answers'> & { action: string }): Promise<boolean> =>
  (await choose({ ...prompt, answers: [{ value: 'yes', label: action }] })) === 'yes'
