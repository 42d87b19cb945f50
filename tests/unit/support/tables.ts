import { readSystem } from '@main/exchange/tables/system/read'
import type { TableChoices } from '@shared/model/table'

export const HEADER =
  'Subsystem,Components,Needed,Failed,Reliability,Repair cost,Repair time,Replace cost,Replace time,Spares'

/** A tidy table of subsystems, which the tests save again in other ways. */
export const CLEAN = [
  HEADER,
  'Kühler,3,1,2,0.85,1250.5,2.5,640,1,1',
  'Pumps,4,2,2,0.9,180,6,,,',
  'Sensors,2,1,0,0.97,60,0.5,145,1.5,4',
].join('\n')

export const bytesOf = (file: string | Uint8Array) => Buffer.from(file)

export const fileOf = (file: string | Uint8Array, name = 'table.csv') => ({
  name,
  base64: bytesOf(file).toString('base64'),
})

export function systemIn(file: string | Uint8Array, choices: TableChoices = {}) {
  const { table, scenario } = readSystem(bytesOf(file), choices, {
    usageUnit: 'h',
    missionAdvice: 'Give it.',
    parts: () => ({ nameFor: (subsystem) => subsystem, spell: (part) => part, stockOf: () => undefined }),
  })
  return { ...table.preview(), scenario }
}
