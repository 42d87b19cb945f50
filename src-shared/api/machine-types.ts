import * as z from 'zod'
import { name, recordId } from '../model/fields'
import { MAX } from '../model/limits'
import { localeSchema } from '../model/settings'
import { nothing, returns } from './method'

/** Two or more systems that share one set-up. */
export interface MachineType {
  id: number
  name: string
  /** By name. `missions` is how many its history holds. */
  machines: { id: number; name: string; archived: boolean; missions: number }[]
}

/** What joining a type would do to one system. */
export interface Joining {
  id: number
  revision: number
  name: string
  /** In sentences. Empty where its set-up is the type's already. */
  changes: string[]
  /** It has equipment or tasks that the type lacks, and would lose them. */
  loses: boolean
}

const system = z.strictObject({ systemId: recordId })
const revised = z.strictObject({ id: recordId, revision: z.int() })

export const machineTypesApi = {
  'machineTypes.list': returns<MachineType[]>()(nothing),
  /**
   * Makes machines in new condition that share this system's set-up. `typeName` is for a system that has no type yet.
   * They join the `fleet` with that id, or form a new one with the system.
   */
  'machineTypes.addMachines': returns<{ systemIds: number[]; fleetId?: number }>()(
    system.extend({
      names: z.array(name).min(1).max(MAX.machines),
      typeName: name.optional(),
      fleet: z.union([z.strictObject({ id: recordId }), z.strictObject({ name })]).optional(),
    }),
  ),
  /** Stores nothing. The first of the systems has the set-up that the others would take. */
  'machineTypes.previewJoin': returns<Joining[]>()(
    z.strictObject({
      systemIds: z.array(recordId).min(2).max(MAX.machines),
      locale: localeSchema.default(''),
    }),
  ),
  /** With the revisions of the preview. They join the first one's type, or a new one called `typeName`. */
  'machineTypes.join': returns<MachineType>()(
    z.strictObject({ systems: z.array(revised).min(2).max(MAX.machines), typeName: name.optional() }),
  ),
  /** The system keeps the set-up as its own. */
  'machineTypes.leave': returns<null>()(system),
  'machineTypes.rename': returns<MachineType>()(z.strictObject({ id: recordId, name })),
}
