import { call } from '@renderer/core'
import type { MachineType } from '@shared/api/machine-types'

/** Nothing for no id, or for a type that has since gone. */
export const machineTypeWith = async (id?: number): Promise<MachineType | undefined> =>
  id === undefined ? undefined : (await call('machineTypes.list', {})).find((type) => type.id === id)
