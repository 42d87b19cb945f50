import { call } from '@renderer/core'
import { addressOf } from '@renderer/frame/address'
import { attempt } from '@renderer/ui/errors'
import type { FleetDetail } from '@shared/api/fleets'
import type { SystemDetail } from '@shared/api/systems'
import { asOneSystem } from '@shared/fleets/as-one-system'
import { defineStore } from 'pinia'
import { computed, shallowRef, type ComputedRef } from 'vue'

export type Detail = SystemDetail | FleetDetail
export type Kind = 'system' | 'fleet'

const isSystem = (detail: Detail): detail is SystemDetail => 'setup' in detail
const joined = new WeakMap<FleetDetail, SystemDetail>()

/** A fleet is joined only once, however many ask. */
export function seenAsSystem(detail: Detail): SystemDetail {
  if (isSystem(detail)) return detail
  const system = joined.get(detail) ?? asOneSystem(detail)
  joined.set(detail, system)
  return system
}

/** The system or fleet whose tabs are on screen. It is replaced whole, never changed in place. */
export const useSystemStore = defineStore('system', () => {
  const detail = shallowRef<Detail>()
  const system = computed(() => detail.value && seenAsSystem(detail.value))
  const fleet = computed(() => (detail.value && !isSystem(detail.value) ? detail.value : undefined))
  let opened: { kind: Kind; id: number } | undefined

  /** Takes the answer of a call that changed a system or a fleet, unless the user has moved on to another. */
  function accept(changed: Detail): void {
    const kind = isSystem(changed) ? 'system' : 'fleet'
    if (kind === opened?.kind && changed.id === opened.id) detail.value = changed
    // A change to one machine may move the fleet's stock and order too.
    else if (kind === 'system' && fleet.value?.machines.some(({ id }) => id === changed.id))
      void attempt(reload)
  }

  async function reload(): Promise<void> {
    if (!opened) return
    const { kind, id } = opened
    accept(await call(kind === 'fleet' ? 'fleets.get' : 'systems.get', { id }))
  }

  async function open(kind: Kind, id: number): Promise<void> {
    opened = { kind, id }
    detail.value = undefined
    await reload()
  }

  return { system, fleet, accept, reload, open }
})

/** For screens under a system's or a fleet's tabs, which are shown only once it has loaded. */
export function useCurrentSystem(): ComputedRef<SystemDetail> {
  const store = useSystemStore()
  const first = store.system
  if (!first) throw new Error('No system is open')
  // A screen on its way out keeps its own system while the next one loads.
  return computed((last) =>
    store.system && addressOf(store.system) === addressOf(first) ? store.system : (last ?? first),
  )
}

export function useCurrentFleet(): ComputedRef<FleetDetail> {
  const store = useSystemStore()
  const first = store.fleet
  if (!first) throw new Error('No fleet is open')
  return computed((last) => (store.fleet?.id === first.id ? store.fleet : (last ?? first)))
}
