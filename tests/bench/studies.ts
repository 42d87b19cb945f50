// Times the redundancy study: `npm run bench -- studies [STUDY.json…]`. It exits with 1 if a target is missed.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { readStudy } from '@main/exchange/json/files'
import { timeLimit } from '@main/solver/control'
import { studyTasks } from '@main/solver/studies/tasks'
import { castroCavalca, fyffe } from '@shared/studies/examples'
import { studySchema, type Study } from '@shared/studies/study'
import { seeded } from '../unit/support/random'

const TARGET_MS = 1000

interface Case {
  name: string
  study: Study
  targetMs?: number
}

function generated(size: number, makes: number, { mix = false, resources = false }): Case {
  const random = seeded(size + makes)
  const make = () => ({
    mtbf: random.int(300, 900),
    mttr: random.int(20, 60),
    cost: random.int(30, 70),
    weight: random.int(30, 80),
    volume: random.int(30, 70),
    repairCost: random.int(30, 60),
  })
  const study = studySchema.parse({
    format: 'turnaround/1',
    study: 'redundancy',
    mix,
    period: 100,
    impact: resources ? 3.5 : 1,
    limits: { cost: 150 * size, weight: 160 * size, ...(resources && { maintenanceCost: 28 * size + 250 }) },
    subsystems: Array.from({ length: size }, (_, index) => ({
      name: `Subsystem ${index + 1}`,
      resourceCost: random.int(2, 7),
      models: Array.from({ length: makes }, make),
    })),
  })
  const traits = [`${size} subsystems`, `makes ${makes}`, mix && 'mixed', resources && 'resources']
  return { name: traits.filter(Boolean).join(', '), study }
}

const published = [
  castroCavalca,
  fyffe(170, false),
  ...[159, 170, 180, 189, 190, 191].map((weight) => fyffe(weight, true)),
]
  .map((input) => studySchema.parse(input))
  .map((study): Case => ({
    name: study.name + ('mix' in study && study.mix ? ', mixed' : ''),
    study,
    targetMs: TARGET_MS,
  }))

const larger = [
  generated(100, 4, { mix: true }),
  generated(1000, 3, {}),
  generated(14, 3, { mix: true, resources: true }),
  generated(20, 1, { resources: true }),
  generated(100, 3, { resources: true }),
]

const files = process.argv.slice(2)
const fromFile = async (path: string): Promise<Case> => ({
  name: basename(path),
  study: await readStudy(readFileSync(path)),
  targetMs: TARGET_MS,
})
const cases = files.length > 0 ? await Promise.all(files.map(fromFile)) : [...published, ...larger]

for (const { name, study, targetMs } of cases) {
  const began = performance.now()
  const { result } = await studyTasks.study({ study }, timeLimit(20))
  const ms = performance.now() - began
  const missed = targetMs !== undefined && (ms > targetMs || result.status !== 'optimal')
  if (missed) process.exitCode = 1
  const availability = 'availability' in result ? result.availability.toFixed(8) : ''
  const figures = `${ms.toFixed(0).padStart(6)} ms  ${result.status.padEnd(10)} ${availability}`
  console.log(`${name.padEnd(48)} ${figures}${missed ? '  MISSED' : ''}`)
}
