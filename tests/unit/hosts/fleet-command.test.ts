import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runCommand } from '@main/hosts/cli/command'
import { describe, expect, test } from 'vitest'
import { tempFolder, testService } from '../support/service'
import { yard } from '../support/yard'

const TABLE = 'Subsystem,Components,Failed,Reliability,Repair cost,Repair time\nPumps,2,1,0.8,100,3'

async function run(verb: string, content: object | string, ...options: string[]) {
  const file = join(tempFolder(), typeof content === 'string' ? 'line.csv' : 'yard.json')
  writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content))
  return runCommand([verb, file, ...options, '--locale', 'en-GB'])
}

const json = async (...args: Parameters<typeof run>) => JSON.parse((await run(...args, '--json')).out)
const refusal = (words: string) => ({ exit: 2, out: '', err: expect.stringContaining(words) })

describe('a fleet file', () => {
  test('gives a result for each system, under its own names', async () => {
    const result = await json('plan', yard)
    expect(result).toMatchObject({
      status: 'optimal',
      cost: 400,
      time: 2.5,
      finishing: expect.closeTo(0.96 + 2 * 0.8),
      expectedCost: expect.closeTo(400 + 200 + 1000 + 3000),
      enough: expect.closeTo(0.96 * 0.8),
      systems: [
        { name: 'Loader 1', sent: true, tasks: [] },
        { name: 'Loader 2', sent: true, subsystems: [{ name: 'Pumps' }], tasks: [{ name: 'Lock out' }] },
        { name: 'Loader 3', sent: false, reliability: 0, subsystems: [{ jobs: [] }] },
      ],
    })
    expect(result).not.toHaveProperty('reliability')
  })

  test('reads as who goes out, and why the others do not', async () => {
    const { out } = await run('plan', yard)
    expect(out).toContain('2 of 3 go out; 76.8 % chance that at least 2 finish')
    expect(out).toMatch(/Loader 3 +Held/)
    expect(out).toMatch(/Loader 3: Held back by the stock of Pump.\n.*needs 2 of "Pump" in stock/)
  })

  test('has a curve of what finishes, with no figure that reads as a chance', async () => {
    const { points } = await json('curve', yard, '--needed', '0')
    expect(points.map(({ cost }) => cost)).toEqual([0, 400])
    expect(Object.keys(points[1]).sort()).toEqual(['cost', 'expectedCost', 'finishing', 'time'])
  })

  test('takes a mission, a floor and a failure cost for every machine, and how many are needed', async () => {
    const sent = async (...options: string[]) =>
      (await json('plan', yard, '--needed', '0', ...options)).systems.map((system) => system.sent)
    expect(await sent('--reliability', '90%')).toEqual([true, false, false])
    expect(await sent('--goal', 'min-expected-cost')).toEqual([true, true, false])
    expect(await sent('--goal', 'min-expected-cost', '--failure-cost', '450')).toEqual([true, false, false])
    expect((await run('plan', yard, '--needed', '3')).exit).toBe(3)

    const [{ missionLength, subsystems, ...loader }] = yard.systems
    const ageing = { ...loader, subsystems: [{ ...subsystems[0], components: 1, life: { mtbf: 100 } }] }
    const { finishing } = await json('plan', { ...yard, needed: 0, systems: [ageing] }, '--mission', '50')
    expect(finishing).toBeCloseTo(Math.exp(-0.5))
  })

  test('is refused, or warned of, where it asks what a fleet cannot answer', async () => {
    expect(await run('plan', yard, '--goal', 'balance-cost-time')).toMatchObject(
      refusal('--goal: must be one of max-finishing, min-expected-cost, min-cost, min-time for a fleet'),
    )
    expect(await run('plan', { ...yard, missionLength: 40 })).toMatchObject(
      refusal('missionLength: is no field of a fleet'),
    )
    expect(await run('study', yard)).toMatchObject(refusal('This is a scenario'))
    expect(await run('plan', yard, '--goal', 'min-expected-cost', '--failure-cost', '0')).toMatchObject({
      exit: 0,
      err: expect.stringContaining('No machine has a failureCost'),
    })
  })

  test('is what the app exports of a fleet, even with a task whose name is a number', async () => {
    const { call } = testService()
    const text = JSON.stringify(yard).replaceAll('Lock out', '10')
    const scenario = await call('import.scenario', { file: { name: 'yard.json', base64: btoa(text) } })
    const { file } = await call('export.scenario', { scenario })
    expect(await call('import.scenario', { file })).toEqual(scenario)
    const { systems } = await json('plan', JSON.parse(atob(file.base64)))
    expect(systems[1].tasks).toMatchObject([{ name: '10' }])
  })
})

describe('best value for one system', () => {
  test('gives work and risk, what each job saves, and how far the failure cost may be out', async () => {
    const { out } = await run('plan', TABLE, '--goal', 'min-expected-cost', '--failure-cost', '5000')
    expect(out).toContain('Expected cost 300: 100 of work and 200 of risk')
    expect(out).toContain('stays the same if a failed mission costs at least 625')
    expect(out).toMatch(/Repair Pumps 1 +800 +100/)
    expect((await run('plan', TABLE)).out).not.toMatch(/risk|saves/i)
  })

  test.each([
    [['--goal', 'min-expected-cost'], 'Give --failure-cost'],
    [['--goal', 'max-finishing'], '--goal: max-finishing is the goal of a fleet'],
    [['--needed', '2'], '--needed: '],
    [['--failure-cost', '-5'], '--failure-cost: '],
  ])('refuses %j', async (options, words) => {
    expect(await run('plan', TABLE, ...options)).toMatchObject(refusal(words))
  })
})

test('the app refuses a fleet file whose names are too long together, with the cause', async () => {
  const systems = [{ ...yard.systems[0], name: 'Loader '.repeat(28).trim() }]
  const file = { name: 'yard.json', base64: btoa(JSON.stringify({ ...yard, systems })) }
  expect((await testService().refusal('import.scenario', { file })).message).toContain('Shorten either name')
})
