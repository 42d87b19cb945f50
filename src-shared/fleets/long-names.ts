import { blockNamesIn } from '../model/blocks'
import { inMachine } from '../model/fleet'
import { MAX } from '../model/limits'
import type { Equipment } from './renaming'

/** Why a machine's name and its equipment's do not fit together in a fleet's scenario. Nothing if they do. */
export function whyTooLong(
  machine: string,
  { subsystems, blocks = [], tasks = [] }: Equipment,
): string | undefined {
  const names = [...[...subsystems, ...tasks].map(({ name }) => name), ...blocks.flatMap(blockNamesIn)]
  const long = names.map((own) => inMachine(machine, own)).find(({ length }) => length > MAX.nameLength)
  return (
    long &&
    `a machine’s name goes before those of its subsystems, blocks and tasks. ` +
      `“${long}” would have ${long.length} characters; the limit is ${MAX.nameLength}. Shorten either name.`
  )
}
