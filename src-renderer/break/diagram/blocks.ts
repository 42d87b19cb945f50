// The diagram as a list of blocks, and the way through it by keyboard.
import type { ComponentSetup, SubsystemSetup } from '@shared/model/system'

/** A subsystem, or one stretch of a very large one. */
export interface Block {
  key: string
  index: number
  subsystem: SubsystemSetup
  components: ComponentSetup[]
  opens: boolean
  closes: boolean
}

/** It fills whole rows of up to six tiles. */
const MOST_TILES = 60

/** The subsystems whose name, or one of whose tags, holds `search`. */
export function blocksOf(subsystems: readonly SubsystemSetup[], search: string): Block[] {
  const sought = search.trim().toLowerCase()
  const matches = (text: string): boolean => text.toLowerCase().includes(sought)
  return subsystems.flatMap((subsystem, index) => {
    const all = subsystem.components
    const found = matches(subsystem.name) ? all : all.filter(({ tag }) => matches(tag))
    const blocks: Block[] = []
    for (let from = 0; from < found.length; from += MOST_TILES) {
      const components = found.slice(from, from + MOST_TILES)
      const closes = from + MOST_TILES >= found.length
      blocks.push({ key: `${from} ${subsystem.id}`, index, subsystem, components, opens: from === 0, closes })
    }
    return blocks
  })
}

export interface Place {
  block: number
  tile: number
}

/** Where a key leads from a tile, or undefined for a key that does not move. */
export function placeAfter(key: string, { block, tile }: Place, blocks: readonly Block[]): Place | undefined {
  const lastIn = (at: number): number => blocks[at].components.length - 1
  const end = blocks.length - 1
  const inBlock = (to: number): Place => {
    const at = Math.min(Math.max(to, 0), end)
    return { block: at, tile: Math.min(tile, lastIn(at)) }
  }
  switch (key) {
    case 'ArrowRight':
      if (tile < lastIn(block)) return { block, tile: tile + 1 }
      return block < end ? { block: block + 1, tile: 0 } : { block, tile }
    case 'ArrowLeft':
      if (tile > 0) return { block, tile: tile - 1 }
      return block > 0 ? { block: block - 1, tile: lastIn(block - 1) } : { block, tile }
    case 'ArrowDown':
      return inBlock(block + 1)
    case 'ArrowUp':
      return inBlock(block - 1)
    case 'Home':
      return inBlock(0)
    case 'End':
      return inBlock(end)
    default:
      return undefined
  }
}
