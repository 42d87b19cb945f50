// What the diagram draws: the system whose break it is, or one machine of the fleet, under its own names and ids.
import type { SystemDetail } from '@shared/api/systems'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { inject, provide, type InjectionKey, type Ref } from 'vue'

export interface Drawn {
  system: Ref<SystemDetail>
  scenario: Ref<Scenario>
  plan: Ref<Plan | undefined>
  /** The id by which the break, its order and its changes know a component of `system`. */
  idInBreak(id: string): string
}

const KEY: InjectionKey<Drawn> = Symbol('drawn')

export const provideDrawn = (drawn: Drawn): void => provide(KEY, drawn)

export function useDrawn(): Drawn {
  const drawn = inject(KEY)
  if (!drawn) throw new Error('This belongs inside a diagram')
  return drawn
}
