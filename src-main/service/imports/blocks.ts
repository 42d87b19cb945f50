// What a table that goes over a stored system does to its blocks and standby.
import { isDeepStrictEqual } from 'node:util'
import { checkBlocks } from '@shared/model/block-rules'
import { placesIn } from '@shared/model/blocks'
import type { Setup } from '@shared/model/system'
import { placedByComponent } from '@shared/reliability/stages'
import { listed } from '../../exchange/tables/reader/cells'
import type { Table } from '../../exchange/tables/reader/table'
import { connectionCells } from '../../exchange/tables/system/connections/write'
import { STANDBY } from '../../exchange/tables/system/fields'
import { changesInWords } from './prepared'

/** Why the blocks of `old` do not fit `setup`, which has been given them. */
function misfitIn(old: Setup, setup: Setup): string | undefined {
  const idsIn = ({ subsystems }: Setup): [string, string][] =>
    subsystems.flatMap(({ id, name, components }) => [
      [id, `"${name}"`],
      ...components.map(({ id, tag }): [string, string] => [id, `${tag} of "${name}"`]),
    ])
  const [labels, kept] = [new Map(idsIn(old)), new Map(idsIn(setup))]
  const placed = (setup.blocks ?? []).flatMap((block) => placesIn(block))
  const gone = new Set(
    placed.map((place) => place.component ?? place.subsystem).filter((id) => !kept.has(id)),
  )
  if (gone.size > 0) return `it lacks ${listed([...gone].map((id) => labels.get(id) ?? id))}`
  const causes: string[] = []
  checkBlocks(setup, (_, cause) => causes.push(cause))
  return causes.at(0)
}

/** Whether both would be exported with the same connections, in whatever order a cell lists its trains. */
function areConnectedAlike(one: Setup, other: Setup): boolean {
  const [first, second] = [one, other].map((setup) => {
    const { cellsOf, warnings } = connectionCells(setup)
    const rows = setup.subsystems.flatMap((subsystem) =>
      subsystem.components.map(({ id }) =>
        cellsOf(subsystem, id).flatMap(([{ label }, cell]) =>
          cell === undefined ? [] : [label, ...String(cell).split('; ').sort()],
        ),
      ),
    )
    return { rows, warnings }
  })
  return isDeepStrictEqual(first, second)
}

/** What the table has no column for stays as it is. Gives nothing where that cannot be, and the table then says why. */
export function withConnectionsOf(
  old: Setup,
  read: Setup,
  table: Table,
  givesBlocks: boolean,
): Setup | undefined {
  const keepsBlocks = !givesBlocks && !!old.blocks?.length && table.choices.blocks !== 'removed'
  if (!givesBlocks && old.blocks?.length) table.used.blocks = keepsBlocks ? 'kept' : 'removed'
  const blocks = keepsBlocks ? old.blocks : read.blocks
  const [placed, wasPlaced] = [placedByComponent({ blocks }), placedByComponent(old)]
  const before = new Map(old.subsystems.map((subsystem) => [subsystem.id, subsystem]))
  const subsystems = read.subsystems.map((subsystem) => {
    const was = before.get(subsystem.id)
    if (!was) return subsystem
    if (!placed.has(was.id))
      return was.standby && !table.has(STANDBY) ? { ...subsystem, standby: was.standby } : subsystem
    const keepsNeeded = wasPlaced.has(was.id) && was.needed <= subsystem.components.length && givesBlocks
    return keepsNeeded ? { ...subsystem, needed: was.needed } : subsystem
  })
  const setup = { ...read, subsystems, ...(blocks && { blocks }) }
  const misfit = misfitIn(old, setup)
  if (misfit === undefined) {
    if (keepsBlocks && placed.size > 0)
      table.notes.add('"Needed" plays no part for components that stand in the blocks of this system.')
    // The stored blocks have names and an order that a table may not keep.
    const asStored = { ...setup, blocks: old.blocks }
    const isSame = !!old.blocks && !misfitIn(old, asStored) && areConnectedAlike(asStored, setup)
    return isSame ? asStored : setup
  }
  if (!keepsBlocks)
    table.fault(`The standby of this system does not fit the table: ${misfit}. Add a column "Standby".`)
  else
    table.questions.push({
      text: `The blocks of this system do not fit the table: ${misfit}. Give the table Block and Train columns, or change the set-up first.`,
      answers: [{ label: 'Remove the blocks instead', choice: { blocks: 'removed' } }],
    })
  return undefined
}

export function blockChanges({ blocks: before = [] }: Setup, { blocks: after = [] }: Setup): string[] {
  const [was, now] = [before, after].map((blocks) => new Map(blocks.map((block) => [block.name, block])))
  const changes = {
    Adds: [...now.keys()].filter((name) => !was.has(name)),
    Replaces: [...now.keys()].filter(
      (name) => was.has(name) && !isDeepStrictEqual(was.get(name), now.get(name)),
    ),
    Removes: [...was.keys()].filter((name) => !now.has(name)),
  }
  return changesInWords('block', changes)
}
