import { shallowRef } from 'vue'

interface Question {
  title: string
  message: string
  /** The button that goes ahead, named for what it does: "Delete". */
  action: string
  cancel?: string
  danger?: boolean
}

export const pendingQuestion = shallowRef<Question & { answer: (yes: boolean) => void }>()

/** Asks before something that cannot be undone. */
export function confirm(question: Question): Promise<boolean> {
  pendingQuestion.value?.answer(false)
  return new Promise((resolve) => {
    const answer = (yes: boolean): void => {
      pendingQuestion.value = undefined
      resolve(yes)
    }
    pendingQuestion.value = { ...question, answer }
  })
}
