import { Replace, Wrench } from '@lucide/vue'
import type { ActionKind } from '@shared/model/equipment'
import type { Component } from 'vue'

export const JOB_ICONS: Record<ActionKind, Component> = { repair: Wrench, replace: Replace }
