// A shift is one mission for each machine of a fleet that went out.
import { questionKey } from '../model/question'

/** The key of one machine's question among a fleet's. Machines of one type have the same component ids. */
export const keyInFleet = (systemId: number, key: string): string => questionKey('machine', systemId, key)
