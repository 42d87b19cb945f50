import { partsTakenBy } from '@shared/model/equipment'
import type { Subsystem } from '@shared/model/scenario'
import { actionsIn } from '@shared/model/tasks'
import { listOptions, type Listing } from './list'
import type { Allowance } from './option'
import type { SizeGuard } from './size-guard'

/** Lets scenarios that differ in one input, and share their subsystem objects, list the rest once. */
export type ListingCache = Map<Subsystem, Map<string, Listing>>

export function listThrough(
  cache: ListingCache | undefined,
  subsystem: Subsystem,
  allowance: Allowance,
  guard: SizeGuard,
  evenIfDown: boolean,
): Listing {
  // Ordered jobs belong to one compilation.
  if (!cache || allowance.orderOf) return listOptions(subsystem, allowance, guard, evenIfDown)
  const { cost, time, people, scarce, missionLength } = allowance
  const key = [
    evenIfDown,
    missionLength,
    cost,
    time,
    people,
    allowance.countsPieces,
    ...actionsIn(subsystem)
      .flatMap(partsTakenBy)
      .map(([part]) => scarce.get(part)),
  ].join()
  const listings = cache.get(subsystem) ?? new Map<string, Listing>()
  const listing = listings.get(key) ?? listOptions(subsystem, allowance, guard, evenIfDown)
  cache.set(subsystem, listings.set(key, listing))
  return listing
}
