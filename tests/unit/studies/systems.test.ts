import { scenarioSchema } from '@shared/model/scenario'
import { setupSchema } from '@shared/model/system'
import { studyFromSystem } from '@shared/studies/from-system'
import { redundancySchema } from '@shared/studies/redundancy'
import { ownDesign, scoreDesign } from '@shared/studies/score-design'
import { scenarioFromDesign } from '@shared/studies/to-system'
import { expect, test } from 'vitest'

const setup = setupSchema.parse({
  name: 'Station',
  missionLength: 10,
  subsystems: [
    {
      id: 'pumps',
      name: 'Pumps',
      needed: 2,
      life: { mtbf: 100 },
      actions: [
        { kind: 'repair', name: 'service', on: 'working', cost: 5, time: 1 },
        { kind: 'replace', cost: 900, time: 2 },
        { kind: 'repair', cost: 70, time: 6 },
      ],
      components: [
        { id: 'a', tag: 'A' },
        { id: 'b', tag: 'B', life: { shape: 2, scale: 100 } },
        { id: 'c', tag: 'C', failed: true },
      ],
    },
  ],
})

test('components that are alike become one make, with lives in hours', () => {
  const study = redundancySchema.parse(studyFromSystem(setup, 'mtbf', 'days'))
  expect(study).toMatchObject({ mix: true, period: 240, limits: { cost: 2700 } })
  // The mean of a Weibull life of shape 2 is its scale × √π / 2.
  expect(study.subsystems[0].models).toMatchObject([
    { name: 'As A', mtbf: 2400, mttr: 6, cost: 900, repairCost: 70, ownUnits: 2 },
    { name: 'As B', mtbf: expect.closeTo(1200 * Math.sqrt(Math.PI), 2), ownUnits: 1 },
  ])
})

test('a subsystem with no price for a new unit gets no more units', () => {
  const [pumps] = setup.subsystems
  const subsystems = [pumps, { ...pumps, actions: pumps.actions.slice(2) }]
  expect(studyFromSystem({ ...setup, subsystems }, 'mtbf', 'h').subsystems).toMatchObject([
    { maxUnits: 7 },
    { maxUnits: 3 },
  ])
})

test('judged by the mission, the own design scores as the system does from new', () => {
  const study = redundancySchema.parse(studyFromSystem(setup, 'reliability', 'km'))
  const [plain, worn] = [Math.exp(-0.1), Math.exp(-0.01)]
  expect(ownDesign(study)?.availability).toBeCloseTo(plain ** 2 + 2 * plain * (1 - plain) * worn, 10)
})

test('a design becomes a system whose repairs are as quick as its resources make them', () => {
  const study = redundancySchema.parse({ ...studyFromSystem(setup, 'mtbf', 'days'), impact: 3 })
  const design = scoreDesign(study, [{ units: [2, 1], resources: 50 }])
  const made = scenarioFromDesign(study, design, { name: 'New', missionLength: 10, usageUnit: 'days' })
  expect(scenarioSchema.parse(made).subsystems).toMatchObject([
    {
      needed: 2,
      life: { mtbf: 100 },
      actions: [
        { kind: 'repair', cost: 70, time: 3 },
        { kind: 'replace', cost: 900 },
      ],
      components: [{ tag: '1 As A' }, { tag: '2 As A' }, { life: { mtbf: expect.closeTo(88.62, 2) } }],
    },
  ])
})
