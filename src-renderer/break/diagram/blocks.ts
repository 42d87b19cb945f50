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

/** The subsystems whose name, or one of whose tags, holds `search`, with the components that are `wanted`. */
export function blocksOf(
  subsystems: readonly SubsystemSetup[],
  search: string,
  wanted?: (id: string) => boolean,
): Block[] {
  const sought = search.trim().toLowerCase()
  const matches = (text: string): boolean => text.toLowerCase().includes(sought)
  return subsystems.flatMap((subsystem, index) => {
    const all = wanted ? subsystem.components.filter(({ id }) => wanted(id)) : subsystem.components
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

/** In pixels: a tile's least and greatest width, and what its two lines of text need. */
const TILE = { least: 96, most: 220, besideTag: 34, tagLetter: 8.6, besideAge: 59, ageLetter: 6.2 }

/** One width for all of a system's tiles, with room for its longest tag and for the age written as `oldest`. */
export function tileWidth(subsystems: readonly SubsystemSetup[], oldest: string): number {
  let letters = 0
  for (const { components } of subsystems) {
    for (const { tag } of components) letters = Math.max(letters, tag.length)
  }
  const forTag = TILE.besideTag + TILE.tagLetter * letters
  const forAge = TILE.besideAge + TILE.ageLetter * oldest.length
  return Math.floor(Math.min(Math.max(TILE.least, forTag, forAge), TILE.most))
}

const LABEL = { least: 112, most: 190, letter: 7.1 }

/** The room for the subsystems' names, in pixels. None where the longest needs a line of its own above the tiles. */
export function labelWidth(subsystems: readonly SubsystemSetup[]): number | undefined {
  const wanted = Math.ceil(
    LABEL.letter * subsystems.reduce((most, { name }) => Math.max(most, name.length), 0),
  )
  return wanted > LABEL.most ? undefined : Math.max(LABEL.least, wanted)
}

export interface Place {
  block: number
  tile: number
}

/** Where a key leads from a tile, with `columns` tiles to a row, or undefined for a key that does not move. */
export function placeAfter(
  key: string,
  { block, tile }: Place,
  blocks: readonly Block[],
  columns: number,
): Place | undefined {
  const lastIn = (at: number): number => blocks[at].components.length - 1
  const lastRowIn = (at: number): number => Math.floor(lastIn(at) / columns)
  const end = blocks.length - 1
  const row = Math.floor(tile / columns)
  const inRow = (at: number, to: number): Place => ({
    block: at,
    tile: Math.min(to * columns + (tile % columns), lastIn(at)),
  })
  switch (key) {
    case 'ArrowRight':
      if (tile < lastIn(block)) return { block, tile: tile + 1 }
      return block < end ? { block: block + 1, tile: 0 } : { block, tile }
    case 'ArrowLeft':
      if (tile > 0) return { block, tile: tile - 1 }
      return block > 0 ? { block: block - 1, tile: lastIn(block - 1) } : { block, tile }
    case 'ArrowDown':
      if (row < lastRowIn(block)) return inRow(block, row + 1)
      return block < end ? inRow(block + 1, 0) : { block, tile }
    case 'ArrowUp':
      if (row > 0) return inRow(block, row - 1)
      return block > 0 ? inRow(block - 1, lastRowIn(block - 1)) : { block, tile }
    case 'Home':
      return { block: 0, tile: 0 }
    case 'End':
      return { block: end, tile: lastIn(end) }
    default:
      return undefined
  }
}
