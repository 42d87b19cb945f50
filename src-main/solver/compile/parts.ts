import { partsTakenBy, type Action } from '@shared/model/equipment'
import { own } from '@shared/model/fields'
import type { Scenario } from '@shared/model/scenario'
import type { OrderedJobs, Store } from './programme'

/** How many of each part could be used at most. */
export function demandForParts({ subsystems }: Scenario): Map<string, number> {
  const demand = new Map<string, number>()
  for (const { components, actions } of subsystems) {
    const add = (listed: typeof actions, count: number): void => {
      for (const action of listed)
        for (const [part, quantity] of partsTakenBy(action))
          demand.set(part, (demand.get(part) ?? 0) + count * quantity)
    }
    if (typeof components === 'number') add(actions, components)
    else for (const component of components) add(component.actions ?? actions, 1)
  }
  return demand
}

/** The stock of each part that could run out. */
export function scarceParts(scenario: Scenario): Map<string, number> {
  const scarce = new Map<string, number>()
  for (const [part, demand] of demandForParts(scenario)) {
    const stock = own(scenario.stock, part) ?? 0
    if (stock < demand) scarce.set(part, stock)
  }
  return scarce
}

export type Takings = readonly (readonly [Store, number])[]

/** The scarce parts that a job takes, and the job itself if it is ordered. */
export function takingsOf(
  action: Action,
  scarce: ReadonlyMap<string, number>,
  ordered?: OrderedJobs,
): Takings {
  const parts = partsTakenBy(action)
  const takings = parts.length > 0 ? parts.filter(([part]) => scarce.has(part)) : parts
  return ordered ? [...takings, [ordered, 1]] : takings
}

export const mostOf = (store: Store, scarce: ReadonlyMap<string, number>): number =>
  typeof store === 'string' ? (scarce.get(store) ?? 0) : store.most
