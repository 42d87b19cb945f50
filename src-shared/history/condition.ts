// A system's condition is never stored: it is what its log does to its set-up.
import { ageAfter } from '../model/equipment'
import type { Entry, Logged } from '../model/log'
import type { ComponentSetup, ComponentState, Condition, LogPosition } from '../model/system'
import { byPosition, itemsOf } from './order'

interface Equipment {
  subsystems: readonly { components: readonly ComponentSetup[] }[]
}

/** Nothing for a component that is not in the set-up, or was not installed yet. */
export type StateOf = (componentId: string) => ComponentState | undefined

/** `age` was right when the system's hour meter read `meter`, so a mission need not touch those that lasted. */
interface Tracked extends ComponentState {
  meter: number
  installed: boolean
}

const ageAt = (tracked: Tracked, meter: number): number =>
  tracked.installed && !tracked.failed ? tracked.age + (meter - tracked.meter) : tracked.age

/** Applies an entry that starts at this reading of the meter. */
function apply(entry: Entry, components: Map<string, Tracked>, meter: number): void {
  const upToDate = (id: string): Tracked | undefined => {
    const tracked = components.get(id)
    if (!tracked) return undefined
    tracked.age = ageAt(tracked, meter)
    tracked.meter = meter
    return tracked
  }
  if (entry.kind === 'mission') {
    for (const { componentId, after } of entry.failures) {
      const tracked = upToDate(componentId)
      if (!tracked || tracked.failed) continue
      tracked.age += after ?? entry.length
      tracked.failed = true
    }
  } else if (entry.kind === 'work') {
    for (const job of entry.jobs) {
      const tracked = upToDate(job.componentId)
      if (!tracked) continue
      tracked.age = ageAfter(job, tracked.age)
      tracked.failed = false
    }
  } else {
    for (const { componentId, failed, age } of entry.changes) {
      const tracked = upToDate(componentId)
      if (!tracked) continue
      tracked.age = age ?? tracked.age
      tracked.failed = failed ?? tracked.failed
    }
  }
}

/**
 * The condition after `log`, which is oldest first, in time linear in the two inputs.
 *
 * `visit` meets each entry with the states just before it, which hold only during that call. A component runs in a
 * mission when it has a state that is not failed. A failure listed for any other changes nothing.
 */
export function conditionOf(
  setup: Equipment,
  log: readonly Logged[],
  visit?: (entry: Logged, before: StateOf) => void,
): Condition {
  const components = new Map<string, Tracked>()
  const waiting: { id: string; after: LogPosition }[] = []
  for (const subsystem of setup.subsystems) {
    for (const { id, failed, age, installedAfter } of subsystem.components) {
      components.set(id, { failed, age, meter: 0, installed: !installedAfter })
      if (installedAfter) waiting.push({ id, after: installedAfter })
    }
  }
  waiting.sort((a, b) => byPosition(a.after, b.after))

  let meter = 0
  const install = (id: string): void => {
    const tracked = components.get(id)
    if (tracked && !tracked.installed) Object.assign(tracked, { installed: true, meter })
  }
  const stateNow = (tracked: Tracked): ComponentState => ({
    failed: tracked.failed,
    age: ageAt(tracked, meter),
  })
  const stateOf: StateOf = (id) => {
    const tracked = components.get(id)
    return tracked?.installed ? stateNow(tracked) : undefined
  }

  let next = 0
  for (const entry of log) {
    while (next < waiting.length && byPosition(waiting[next].after, entry) < 0) install(waiting[next++].id)
    // An entry that names a component shows that it was there, however late it joined the set-up.
    if (next < waiting.length) for (const { componentId } of itemsOf(entry)) install(componentId)
    visit?.(entry, stateOf)
    apply(entry, components, meter)
    if (entry.kind === 'mission') meter += entry.length
  }
  return Object.fromEntries(Array.from(components, ([id, tracked]) => [id, stateNow(tracked)]))
}
