import { call } from '@renderer/core'
import type { SystemDetail } from '@shared/api/systems'
import { defineStore } from 'pinia'
import { computed, shallowRef, type ComputedRef } from 'vue'

/** The system whose tabs are on screen. It is replaced whole, never changed in place. */
export const useSystemStore = defineStore('system', () => {
  const system = shallowRef<SystemDetail>()
  let openId: number | undefined

  /** Takes the answer of a call that changed a system, unless the user has moved on to another. */
  function accept(detail: SystemDetail): void {
    if (detail.id === openId) system.value = detail
  }

  async function reload(): Promise<void> {
    if (openId !== undefined) accept(await call('systems.get', { id: openId }))
  }

  async function open(id: number): Promise<void> {
    openId = id
    system.value = undefined
    await reload()
  }

  return { system, accept, reload, open }
})

/** For screens under a system's tabs, which are shown only once it has loaded. */
export function useCurrentSystem(): ComputedRef<SystemDetail> {
  const store = useSystemStore()
  const first = store.system
  if (!first) throw new Error('No system is open')
  // A screen on its way out keeps its own system while the next one loads.
  return computed((last) => (store.system?.id === first.id ? store.system : (last ?? first)))
}
