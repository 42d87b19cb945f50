import { shallowRef } from 'vue'
import type { Tone } from './tone'

interface ToastOptions {
  tone?: Tone
  undo?: () => unknown
  action?: { label: string; run: () => unknown }
}

export interface Toast extends Omit<ToastOptions, 'undo'> {
  id: number
  message: string
  tone: Tone
}

let lastId = 0

/** One at a time: a new one takes the place of the last. */
export const shownToast = shallowRef<Toast>()

export const UNDO = 'Undo'

export function dismissToast(id: number): void {
  if (shownToast.value?.id === id) shownToast.value = undefined
}

/** Says what has just happened. Answers with a function that takes the message away early. */
export function toast(message: string, { tone = 'good', undo, action }: ToastOptions = {}): () => void {
  const id = ++lastId
  shownToast.value = { id, message, tone, action: undo ? { label: UNDO, run: undo } : action }
  return () => dismissToast(id)
}
