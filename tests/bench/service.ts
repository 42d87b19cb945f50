// How long the service takes as a system and its history grow: `npm run bench -- service`.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openService } from '@main/service'
import { MAX } from '@shared/model/limits'
import { largeSetup, longLog, storeLog } from '../unit/support/large-plant'
import { day, mission } from '../unit/support/station'

const SIZES = [
  [20, 15_000],
  [20, 100_000],
  [20, 199_000],
  [1000, 100],
  [5000, 100],
  [20_000, 100],
  [20_000, 100_000],
]

async function measure(subsystems: number, entries: number) {
  const dataFolder = mkdtempSync(join(tmpdir(), 'turnaround-bench-'))
  const start = () => openService({ dataFolder, solver: undefined as never })
  let service = start()
  const time = async (method: string, input: unknown, accepted = true) => {
    const began = performance.now()
    const reply = await service.call(method, input)
    if (reply.ok !== accepted) throw new Error(`${method}: ${JSON.stringify(reply).slice(0, 200)}`)
    return Math.round(performance.now() - began)
  }

  const create = await time('systems.create', { setup: largeSetup(subsystems) })
  await service.close()
  await storeLog(dataFolder, 1, longLog(entries, subsystems))
  service = start()
  const times = {
    create,
    'start and check': await time('data.status', {}),
    'first open': await time('systems.get', { id: 1 }),
    'open again': await time('systems.get', { id: 1 }),
    mission: await time('log.add', { systemId: 1, entry: mission(1) }),
    tap: await time('log.setFailed', { systemId: 1, componentId: 's0c1', failed: true, at: day(2) }),
    refusal: await time('systems.create', { setup: largeSetup(MAX.subsystems + 1) }, false),
  }
  await service.close()
  rmSync(dataFolder, { recursive: true })
  return { subsystems, entries, ...times }
}

const rows = []
for (const [subsystems, entries] of SIZES) rows.push(await measure(subsystems, entries))
console.log('Milliseconds. Two log entries in three are missions.')
console.table(rows)
