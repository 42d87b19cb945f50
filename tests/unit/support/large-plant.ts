import { importEntries } from '@main/service/log/import'
import { createStore } from '@main/store'
import { DataFile } from '@main/store/data-file'
import type { Entry } from '@shared/model/log'
import type { SetupInput } from '@shared/model/system'
import { seeded } from './random'

/** Subsystem `s7` has the three pumps `s7c0` to `s7c2`, and a spare part of its own. */
export const largeSetup = (subsystems: number): SetupInput => ({
  name: `Plant of ${subsystems}`,
  missionLength: 8,
  subsystems: Array.from({ length: subsystems }, (_, index) => ({
    id: `s${index}`,
    name: `Pump set ${index}`,
    life: { shape: 1.5, scale: 5e6 },
    components: [0, 1, 2].map((place) => ({ id: `s${index}c${place}`, tag: `P-${index}-${place}` })),
    actions: [
      { kind: 'repair', cost: 300, time: 4 },
      { kind: 'replace', on: 'any', cost: 2000, time: 3, part: `Pump ${index}` },
    ],
  })),
})

/** Shifts of 8 h from 1950 on. In every second one a first pump fails, and is then repaired. */
export function longLog(entries: number, subsystems: number): Entry[] {
  const random = seeded(entries)
  let componentId = ''
  return Array.from({ length: entries }, (_, index): Entry => {
    const head = { at: new Date(Date.UTC(1950, 0, 1, 3 * index)).toISOString().slice(0, 16), note: '' }
    if (index % 3 === 0) return { ...head, kind: 'mission', length: 8, failures: [] }
    if (index % 3 === 1) {
      componentId = `s${random.int(0, subsystems - 1)}c0`
      return { ...head, kind: 'mission', length: 8, failures: [{ componentId }] }
    }
    const job = { componentId, action: 'repair', kind: 'repair', ageFactor: 1, cost: 300, time: 4 } as const
    return { ...head, kind: 'work', jobs: [job], overheads: [] }
  })
}

/** Stores a history in one transaction, as an import does, while the service is closed or idle. */
export async function storeLog(dataFolder: string, systemId: number, log: Entry[]) {
  const dataFile = new DataFile(dataFolder)
  try {
    await dataFile.ready()
    importEntries(createStore(dataFile.sql), systemId, log)
  } finally {
    await dataFile.close()
  }
}
