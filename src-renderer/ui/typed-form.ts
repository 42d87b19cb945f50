// What the forms that are held as typed text have in common.
import { useSettingsStore } from '@renderer/stores/settings'
import { computed, onUnmounted, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { MISSING, type Faults, type Spelling } from './reader'
import { toast } from './toast'

export function useSpelling(): ComputedRef<Spelling> {
  const store = useSettingsStore()
  return computed(() => ({ locale: store.locale, usageUnit: store.settings.usageUnit }))
}

export type OfferUndo = (message: string, undo: () => unknown) => void

/** An offer to undo an edit lapses with the next one, and when the form is left. */
export function useUndoOffer(): { offerUndo: OfferUndo; withdrawUndo(): void } {
  let dismiss: (() => void) | undefined
  const withdrawUndo = (): void => dismiss?.()
  onUnmounted(withdrawUndo)
  return {
    withdrawUndo,
    offerUndo(message, undo) {
      withdrawUndo()
      dismiss = toast(message, { undo })
    },
  }
}

const PAUSE_MS = 600

/**
 * The faults to show. A mended one goes at once; a new one waits for a pause, so that "2:" on the way to "2:30" is
 * no error. Empty fields count only once the form has been `tried`.
 */
export function useSettledFaults(faults: () => Faults, tried: Ref<boolean>): ComputedRef<Faults> {
  const current = computed(faults)
  const settled = shallowRef(current.value)
  watch(current, (now, _, onCleanup) => {
    const pause = window.setTimeout(() => (settled.value = now), PAUSE_MS)
    onCleanup(() => window.clearTimeout(pause))
  })
  return computed(() =>
    tried.value
      ? current.value
      : new Map(
          [...current.value].filter(
            ([path, cause]) => cause !== MISSING && settled.value.get(path) === cause,
          ),
        ),
  )
}
