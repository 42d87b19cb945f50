// Machines of one type have the same ids, so a fleet that is seen as one system puts each machine's number before them.
import type { SystemDetail } from '../api/systems'

const MOST_LETTERS = 64
const CLOSING = 'close '

/** FNV-1a. */
const hashOf = (text: string): string =>
  ([...text].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 0x01000193), 0x811c9dc5) >>> 0)
    .toString(16)
    .padStart(8, '0')

/** Of a subsystem, a component or a task. One that would be too long ends in a hash. */
export function joinedId(systemId: number, id: string): string {
  const joined = `${systemId}:${id}`
  return joined.length < MOST_LETTERS ? joined : joined.slice(0, MOST_LETTERS - 8) + hashOf(id)
}

/** The system that a joined id belongs to. It may be that of an order's item, and so of a task's closing. */
export const machineIdOf = (joined: string): number =>
  Number.parseInt(joined.startsWith(CLOSING) ? joined.slice(CLOSING.length) : joined, 10)

type Equipped = Pick<SystemDetail, 'id' | 'setup' | 'removed'>

/** The reverse of `joinedId`, for one of this machine's. It takes an order's items too. */
export function ownId(machine: Equipped, joined: string): string {
  if (joined.startsWith(CLOSING)) return CLOSING + ownId(machine, joined.slice(CLOSING.length))
  const rest = joined.slice(joined.indexOf(':') + 1)
  if (joined.length < MOST_LETTERS) return rest
  const { subsystems, tasks = [] } = machine.setup
  const fitted = [...subsystems, ...subsystems.flatMap(({ components }) => components), ...tasks]
  const ids = [...fitted.map(({ id }) => id), ...Object.keys(machine.removed ?? {})]
  return ids.find((id) => joinedId(machine.id, id) === joined) ?? rest
}
