import { seenAsSystem, useCurrentSystem, useSystemStore, type Detail } from '@renderer/stores/system'
import { attempt, showError } from '@renderer/ui/errors'
import type { SystemDetail } from '@shared/api/systems'
import { toErrorData } from '@shared/errors'
import { computed, nextTick, shallowRef, watch, type Ref } from 'vue'

export interface SystemChange {
  /** What the system will look like, for the moment until the core has answered. */
  preview?: (system: SystemDetail) => SystemDetail
  /** Gets the system as stored, when its turn comes. Answers with nothing if it changed nothing. */
  write: (system: SystemDetail) => Promise<Detail | undefined>
}

export interface PendingChanges {
  system: Ref<SystemDetail>
  /** Answers whether the change was stored. If not, the user has been told, and the screen has gone back. */
  change(change: SystemChange): Promise<boolean>
}

/** Shows each change at once, and stores the changes one by one in the order made. */
export function usePendingChanges(): PendingChanges {
  const store = useSystemStore()
  const current = useCurrentSystem()
  // Its own copy, since writes may still be waiting when the user has gone to another system.
  const stored = shallowRef(current.value)
  watch(current, (detail) => (stored.value = detail), { flush: 'sync' })

  const pending = shallowRef<SystemChange[]>([])
  const system = computed(() =>
    pending.value.reduce((seen, { preview }) => preview?.(seen) ?? seen, stored.value),
  )
  let queue = Promise.resolve(true)

  async function carryOut(change: SystemChange): Promise<boolean> {
    // The plan is asked for first, as that is what the user waits for.
    await nextTick()
    try {
      const written = await change.write(stored.value)
      if (written) {
        stored.value = seenAsSystem(written)
        store.accept(written)
      }
      return true
    } catch (thrown) {
      showError(thrown)
      if (toErrorData(thrown).kind === 'conflict') await attempt(store.reload)
      return false
    } finally {
      pending.value = pending.value.filter((other) => other !== change)
    }
  }

  return {
    system,
    change(change) {
      pending.value = [...pending.value, change]
      return (queue = queue.then(() => carryOut(change)))
    },
  }
}
