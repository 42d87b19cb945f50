import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue'
import type { Component } from 'vue'

export type Tone = 'neutral' | 'info' | 'good' | 'warning' | 'danger'

/** Each tone has a shape as well as a colour. */
export const TONE_ICONS: Record<Tone, Component> = {
  neutral: Info,
  info: Info,
  good: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
}
