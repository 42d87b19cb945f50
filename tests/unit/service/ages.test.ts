import { expect, it } from 'vitest'
import { byPosition } from '@shared/history/order'
import { scenarioOf } from '@shared/planning/scenario-of'
import { seeded, type Random } from '../support/random'
import { day, mission } from '../support/station'
import { station } from '../support/station-service'

const work = (onDay, componentId, kind, ageFactor = 1) => ({
  kind: 'work',
  at: day(onDay),
  jobs: [{ componentId, action: kind, kind, ageFactor, cost: 1, time: 1 }],
})

it.each([
  ['repair', 1, 300],
  ['repair', 0.4, 120],
  ['replace', 1, 0],
])('a %s with an age factor of %d leaves a pump of 300 h at %d h', async (kind, ageFactor, age) => {
  const { add } = await station()
  await add(mission(1, 'a'))
  expect((await add(work(2, 'a', kind, ageFactor))).system.condition.a).toEqual({ failed: false, age })
  const { system } = await add(mission(3))
  expect(scenarioOf(system).subsystems[0].components).toMatchObject([{ age: age + 100 }, { age: 200 }])
})

it('a corrected mission changes every later age and the next plan, and no saved scenario', async () => {
  const { add, call, savePlan } = await station()
  const { entry } = await add(mission(1))
  await add(work(2, 'a', 'repair', 0.5))
  await add(mission(3, 'x'))
  const { id } = await savePlan('Before')
  const saved = await call('scenarios.get', { id })
  expect(saved.scenario.subsystems[0].components).toMatchObject([
    { age: (200 + 100) / 2 + 100 },
    { age: 200 },
  ])

  await call('log.update', { id: entry.id, revision: 1, entry: { ...mission(1), length: 600 } })
  const now = await call('scenarios.get', { id: (await savePlan('After')).id })
  expect(now.scenario.subsystems[0].components).toMatchObject([{ age: (200 + 600) / 2 + 100 }, { age: 700 }])
  expect(now.result['before']).toBeLessThan(saved.result['before'])
  expect(await call('scenarios.get', { id })).toEqual(saved)
})

const IDS = ['a', 'b', 'x', 'y']

function randomEntry(random: Random, kind = random.pick(['mission', 'mission', 'work', 'correction'])) {
  const [onDay, componentId] = [random.int(1, 28), random.pick(IDS)]
  if (kind === 'work') return work(onDay, componentId, random.pick(['repair', 'replace']), random.next())
  if (kind === 'correction') {
    const change = random.chance(0.5) ? { age: random.int(0, 900) } : { failed: random.chance(0.5) }
    return { kind, at: day(onDay), changes: [{ componentId, ...change }] }
  }
  const failing = IDS.filter(() => random.chance(0.2))
  const ran = mission(
    onDay,
    ...failing.map((id) => (random.chance(0.5) ? id : ([id, random.int(0, 100)] as never))),
  )
  // With no time between its start and its end, all that is dated earlier came before it.
  return { ...ran, startedAt: ran.at }
}

/** One component's story, told the slow and obvious way. */
function follow(id: string, log) {
  let [failed, age] = [false, id === 'a' ? 200 : 0]
  for (const entry of log.toSorted(byPosition)) {
    const item = (entry.failures ?? entry.jobs ?? entry.changes).find((each) => each.componentId === id)
    if (entry.kind === 'mission' && !failed)
      [failed, age] = [Boolean(item), age + (item?.after ?? entry.length)]
    if (entry.kind === 'work' && item)
      [failed, age] = [false, item.kind === 'repair' ? age * item.ageFactor : 0]
    if (entry.kind === 'correction' && item) [failed, age] = [item.failed ?? failed, item.age ?? age]
  }
  return { failed, age: expect.closeTo(age, 6) }
}

it.each([1, 2, 3])('the condition follows from the log, however that is edited (seed %i)', async (seed) => {
  const random = seeded(seed)
  const { add, call, get, entries } = await station()
  let log = []
  for (let step = 0; step < 80; step++) {
    const { id, revision, kind } = random.pick(log) ?? ({} as never)
    if (!id || random.chance(0.6)) await add(randomEntry(random))
    else if (random.chance(0.3)) await call('log.remove', { id, revision })
    else await call('log.update', { id, revision, entry: randomEntry(random, kind) as never })
    log = await entries()
    expect((await get()).condition).toEqual(Object.fromEntries(IDS.map((each) => [each, follow(each, log)])))
  }
})
