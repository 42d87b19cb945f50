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
  const { table, scenario, tasks } = readSystem(bytesOf(file), choices, {
    usageUnit: 'h',
    missionAdvice: 'Give it.',
    parts: () => ({
      nameFor: (subsystem) => subsystem,
      spell: (part) => part,
      isKnown: () => false,
      stockOf: () => undefined,
    }),
  })
  return { ...table.preview(), scenario, tasks }
}

/** A table with tasks as a planner would type it, which the tests save again in other ways. */
export const WITH_TASKS = [
  'Subsystem,Tag,Task,Needs,Failed,Reliability,Repair cost,Repair time,Repair people,Repair other parts,Crew,People,Task cost,Task time,Close time',
  'Pumps,P-1A,,Drain,yes,0.9,450,4,2,Seal; 2 x Gasket,Mechanical,2,,,',
  'Pumps,P-1B,,Drain,no,0.9,450,4,2,Seal; 2 x Gasket,Mechanical,,,,',
  'Motors,M-1A,,Isolate,yes,0.95,700,3,,,Electrical,,,,',
  'Motors,M-1B,,Isolate,no,0.95,700,3,,,Electrical,,,,',
  ',,Isolate,,,,,,,,Electrical,,120,1,0.5',
  ',,Drain,Isolate,,,,,,,Mechanical,,40,1.5,',
].join('\n')
