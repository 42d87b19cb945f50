// Counts the failed tiles that are scrolled out of sight, so that the diagram can point to them.
import { onMounted, onUnmounted, shallowRef, watch, type Ref } from 'vue'
import type { Block } from './blocks'

export type Side = 'above' | 'below'

/** For each side, the index of the block of each failed tile that is hidden there, in order. */
type Hidden = Record<Side, number[]>

function hiddenIn(
  card: HTMLElement | null,
  blocks: readonly Block[],
  isFailed: (id: string) => boolean,
): Hidden {
  const hidden: Hidden = { above: [], below: [] }
  const list = card?.querySelector('.virtual-list')
  if (!list) return hidden
  const { top, bottom } = list.getBoundingClientRect()
  const rows = new Map(
    Array.from(list.querySelectorAll<HTMLElement>('[data-index]'), (row) => [Number(row.dataset.index), row]),
  )
  const firstInView = [...rows].find(([, row]) => row.getBoundingClientRect().bottom > top)?.[0] ?? 0
  blocks.forEach(({ components }, index) => {
    const row = rows.get(index)
    if (!row) {
      for (const { id } of components)
        if (isFailed(id)) hidden[index < firstInView ? 'above' : 'below'].push(index)
      return
    }
    for (const tile of row.querySelectorAll('.tile.failed')) {
      const { y, height } = tile.getBoundingClientRect()
      const middle = y + height / 2
      if (middle < top || middle > bottom) hidden[middle < top ? 'above' : 'below'].push(index)
    }
  })
  return hidden
}

export function useHiddenFailures(
  card: Readonly<Ref<HTMLElement | null>>,
  blocks: Ref<Block[]>,
  isFailed: (id: string) => boolean,
): Ref<Hidden> {
  const hidden = shallowRef<Hidden>({ above: [], below: [] })
  let frame = 0
  function look(): void {
    cancelAnimationFrame(frame)
    frame = requestAnimationFrame(() => (hidden.value = hiddenIn(card.value, blocks.value, isFailed)))
  }
  const [sizes, changes] = [new ResizeObserver(look), new MutationObserver(look)]
  onMounted(() => {
    if (!card.value) return
    sizes.observe(card.value)
    changes.observe(card.value, {
      subtree: true,
      childList: true,
      attributeFilter: ['aria-pressed', 'style'],
    })
    card.value.addEventListener('scroll', look, { capture: true, passive: true })
  })
  watch(blocks, look)
  onUnmounted(() => {
    cancelAnimationFrame(frame)
    for (const observer of [sizes, changes]) observer.disconnect()
  })
  return hidden
}
