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

const MOST_SHOWN = 3
let lastId = 0

export const toasts = shallowRef<Toast[]>([])

export const UNDO = 'Undo'

export function dismissToast(id: number): void {
  toasts.value = toasts.value.filter((shown) => shown.id !== id)
}

/** Says what has just happened. Answers with a function that takes the message away early. */
export function toast(message: string, { tone = 'good', undo, action }: ToastOptions = {}): () => void {
  const id = ++lastId
  const others = toasts.value.filter((shown) => shown.message !== message)
  toasts.value = [...others, { id, message, tone, action: undo ? { label: UNDO, run: undo } : action }].slice(
    -MOST_SHOWN,
  )
  return () => dismissToast(id)
}
