import { findMargin } from '@main/solver/advice/margin'
import { timeLimit } from '@main/solver/control'
import { describe, expect, test } from 'vitest'
import { pair, planOf, scenarioOf } from './support/plans'

const job = (time: number, more = {}, reliability = 0.9) => ({
  ...pair(reliability, 1, time),
  actions: [{ kind: 'repair', time, ...more }],
})

/** The chance that a gamma duration of whole shape is at most `hours`. */
function erlang(shape: number, mean: number, hours: number) {
  const events = (hours * shape) / mean
  let [term, sum] = [Math.exp(-events), 0]
  for (let count = 0; count < shape; term *= events / ++count) sum += term
  return 1 - sum
}

const onTimeOf = async (subsystems, more) => (await planOf(scenarioOf(subsystems, more))).onTime!
const expectNear = (found: number, exact: number) => expect(Math.abs(found - exact)).toBeLessThan(0.01)

describe('the chance of ending on time', () => {
  test.each([1, 4, 25])('of work in turn is that of its sum, at a shape of %i', async (shape) => {
    for (const count of [1, 3, 20]) {
      const time = 2 * count + 0.5
      const found = await onTimeOf(new Array(count).fill(job(2)), {
        timeSpread: shape ** -0.5,
        limits: { time },
      })
      expectNear(found, erlang(count * shape, 2 * count, time))
    }
  })

  test('of work side by side is the product', async () => {
    const more = { timeSpread: 0.5, limits: { time: 7 }, crews: { main: { people: 6 } } }
    expectNear(await onTimeOf(new Array(6).fill(job(4)), more), erlang(4, 4, 7) ** 6)
  })

  test.each([1, 4, 25])(
    'of a hundred people side by side hangs on the far tail, at a shape of %i',
    async (shape) => {
      for (const wanted of [0.2, 0.6, 0.9]) {
        let time = 1
        while (erlang(shape, 1, time) ** 100 < wanted) time += 0.01
        const more = { timeSpread: shape ** -0.5, limits: { time }, crews: { main: { people: 100 } } }
        expectNear(await onTimeOf(new Array(100).fill(job(1)), more), erlang(shape, 1, time) ** 100)
      }
    },
  )

  test('holds for a spread that is larger than the mean', async () => {
    // At a shape of a half, twice the duration over its scale is a squared normal, and P(|Z| < 1.2) is 0.76986.
    expectNear(await onTimeOf([job(1)], { timeSpread: Math.SQRT2, limits: { time: 1.44 } }), 0.76986)
  })

  test('counts the waiting for a task, whose own spread goes before the file’s', async () => {
    const tasks = [{ name: 'Isolate', crew: 'Electrical', time: 2, closeTime: 1, timeSpread: 0 }]
    const subsystems = [job(3, { needs: ['Isolate'] }), job(3, { needs: ['Isolate'], timeSpread: 1 })]
    const found = await onTimeOf(subsystems, {
      tasks,
      timeSpread: 0.5,
      limits: { time: 8 },
      crews: { main: { people: 2 } },
    })
    expectNear(found, erlang(4, 3, 5) * erlang(1, 3, 5))
  })

  test('is there only with a limit and a spread', async () => {
    expect(await onTimeOf([job(2)], { timeSpread: 0.3 })).toBeUndefined()
    expect(await onTimeOf([job(2)], { limits: { time: 3 } })).toBeUndefined()
    expect(await onTimeOf([job(2, { timeSpread: 0.3 })], { limits: { time: 1 } })).toBe(1)
  })

  test('is threatened most by the job that is least sure, not by the longest', async () => {
    const subsystems = [job(6, { timeSpread: 0.05 }), job(4, { timeSpread: 1 }), job(1, { timeSpread: 0.2 })]
    const plan = await planOf(
      scenarioOf(subsystems, { limits: { time: 6.5 }, crews: { main: { people: 3 } } }),
    )
    expect(plan.threats).toMatchObject([{ subsystem: 1, component: '1' }, { subsystem: 0 }])
    expectNear(plan.threats![0].onTime, erlang(400, 6, 6.5))
  })
})

describe('a margin', () => {
  const jobs = [0.7, 0.8, 0.85, 0.9].map((reliability) => job(2, {}, reliability))
  const scenario = scenarioOf(jobs, { timeSpread: 0.5, limits: { time: 8 } })

  test('gives the best plan that is on time nine times in ten, and applying it gives that plan', async () => {
    // Three jobs end within 8 hours 87 times in 100.
    const { margin, plan, enough, without, added, displaced } = (await findMargin(scenario, timeLimit()))!
    expect([margin, plan.time, enough, without.time]).toEqual([2.25, 4, true, 8])
    expect([added, displaced.map(({ subsystem }) => subsystem)]).toEqual([[], [2, 3]])
    expectNear(plan.onTime, erlang(8, 4, 8))
    expect(await planOf({ ...scenario, margin })).toMatchObject(plan)
  })

  test('is none where the plan is sure enough', async () => {
    expect(await findMargin({ ...scenario, limits: { time: 12 } }, timeLimit())).toMatchObject({
      margin: 0,
      enough: true,
    })
  })

  test('is not enough where the work that must be done is too uncertain', async () => {
    const due = scenarioOf(jobs, { ...scenario, tasks: [{ name: 'Inspect', due: true, time: 6 }] })
    expect(await findMargin(due, timeLimit())).toMatchObject({ enough: false, plan: { time: 6 } })
  })

  test('has no meaning without a limit', async () => {
    expect(await findMargin({ ...scenario, limits: {} }, timeLimit())).toBeNull()
  })
})
