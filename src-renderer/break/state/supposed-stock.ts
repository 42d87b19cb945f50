// "What if we had one more?" lives on this screen alone. The store changes only when a part is really received.
import type { SystemDetail } from '@shared/api/systems'
import { own } from '@shared/model/fields'
import { computed, reactive, watch, type Ref } from 'vue'

export interface SupposedStock {
  /** What the plan may use. */
  stock: Ref<SystemDetail['stock']>
  /** What the store lacks of that. */
  lacking: Ref<{ part: string; quantity: number }[]>
  suppose(part: string, inStock: number): void
  drop(part: string): void
}

export function useSupposedStock(system: Ref<SystemDetail>): SupposedStock {
  const supposed = reactive(new Map<string, number>())
  const beyondStock = (part: string, inStock: number): number =>
    inStock - (own(system.value.stock, part) ?? inStock)
  // Once it has come true it is over, or it would come back when the part is drawn.
  watch(
    system,
    () => supposed.forEach((inStock, part) => beyondStock(part, inStock) <= 0 && supposed.delete(part)),
    { flush: 'sync' },
  )
  return {
    stock: computed(() => ({ ...system.value.stock, ...Object.fromEntries(supposed) })),
    lacking: computed(() =>
      Array.from(supposed, ([part, inStock]) => ({ part, quantity: beyondStock(part, inStock) })),
    ),
    suppose: (part, inStock) => void supposed.set(part, inStock),
    drop: (part) => void supposed.delete(part),
  }
}
