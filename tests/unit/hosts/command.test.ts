import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runCommand } from '@main/hosts/cli/command'
import { VERBS } from '@main/hosts/cli/verbs'
import { castroCavalca, hajeeh } from '@shared/studies/examples'
import { extractText } from 'unpdf'
import { describe, expect, test } from 'vitest'
import { failing, waterWorks } from '../support/connected'
import { feedHeader } from '../support/feed-header'
import { tempFolder } from '../support/service'

const KHAN_ALI = join(import.meta.dirname, '../../../resources/examples/khan-ali-1.json')

/** Two pairs with one failed in each. A repair lifts the pumps from 0.8 to 0.96, or the fans from 0.9 to 0.99. */
const TABLE =
  'Subsystem,Components,Failed,Reliability,Repair cost,Repair time\nPumps,2,1,0.8,100,3\nFans,2,1,0.9,50,4'

function saved(text: string, name = 'line.csv') {
  const file = join(tempFolder(), name)
  writeFileSync(file, text)
  return file
}

const run = (...args: string[]) => runCommand([...args, '--locale', 'en-GB'])

async function json(...args: string[]) {
  const { out, exit } = await run(...args, '--json')
  return { exit, ...JSON.parse(out) }
}

describe('plan with tasks', () => {
  const header = (more = {}) => saved(JSON.stringify({ ...feedHeader, ...more }), 'header.json')

  test('lists the work under its tasks, and says how likely it is to end on time', async () => {
    const { out } = await run('plan', header())
    expect(out).toMatch(/On time: \d\d\s% estimated chance to end within 9.5\sh/)
    expect(out).toMatch(
      /\n {2}Isolate header .*\n {4}Drain header .*\n {6}Replace P-101A .* Ann and Bob .* Sets the end/,
    )
    expect(out).toContain('Riggers: 1 task, 1 person')
  })

  test('does not call a plan of due tasks empty', async () => {
    const { out } = await run('plan', header(), '--cost', '380')
    expect(out).toContain('To do: 3 tasks\n')
    expect(out).not.toContain('no job')
  })

  test('leaves a margin when asked, or says why it cannot', async () => {
    const { margin, time, onTime, reliability } = await json('plan', header(), '--leave-margin')
    expect(margin).toMatchObject({ enough: true, plan: { onTime, reliability } })
    expect(onTime).toBeGreaterThanOrEqual(0.9)
    expect(time).toBeLessThanOrEqual(9.5 - margin.margin)
    const refusal = (words: string) => ({ exit: 2, err: expect.stringContaining(words) })
    expect(await run('plan', header(), '--leave-margin', '--time', 'none')).toMatchObject(
      refusal('Give --time'),
    )
    expect(await run('plan', header({ timeSpread: 0 }), '--leave-margin')).toMatchObject(
      refusal('timeSpread'),
    )
  })
})

describe('plan', () => {
  test('prints a readable plan, or JSON', async () => {
    expect(await run('plan', KHAN_ALI)).toMatchObject({
      exit: 0,
      err: '',
      out: expect.stringContaining('92.5 % chance'),
    })
    expect(await json('plan', KHAN_ALI)).toMatchObject({
      status: 'optimal',
      reliability: expect.closeTo(0.9248, 4),
    })
  })

  test.each([
    ['', 0.96 * 0.99, 150],
    ['--cost €100', 0.96 * 0.9, 100],
    ['--time=3:30', 0.96 * 0.9, 100],
    ['--goal min-cost --reliability 75%', 0.8 * 0.99, 50],
    ['--goal min-time --reliability 0.75', 0.96 * 0.9, 100],
    ['--goal balance-cost-time:priority --reliability 0.75', 0.96 * 0.9, 100],
  ])('of a table with "%s"', async (flags, reliability, cost) => {
    expect(await json('plan', saved(TABLE), ...flags.split(' ').filter(Boolean))).toMatchObject({
      exit: 0,
      reliability: expect.closeTo(reliability, 12),
      cost,
    })
  })

  test('takes the mission’s length for a table of MTBFs', async () => {
    const file = saved('Subsystem,Components,MTBF\nPump,1,1000')
    expect(await run('plan', file)).toMatchObject({ exit: 2, err: expect.stringContaining('--mission') })
    expect((await json('plan', file, '--mission', '100')).reliability).toBeCloseTo(Math.exp(-0.1), 12)
  })

  test('writes a PDF and a CSV, but never over its input', async () => {
    const file = saved(TABLE)
    expect((await run('plan', file, '--pdf', `${file}.pdf`, '--csv', `${file}.csv`)).exit).toBe(0)
    expect(readFileSync(`${file}.pdf`, 'latin1')).toMatch(/^%PDF-/)
    expect(readFileSync(`${file}.csv`, 'utf8')).toContain('Pumps,1,repair')
    expect([(await run('plan', file, '--csv', file)).exit, readFileSync(file, 'utf8')]).toEqual([2, TABLE])
  })

  test('writes each job’s block and trains in the CSV', async () => {
    const file = saved(JSON.stringify(failing(waterWorks, ['BB-1', 'SC-2', 'BH-1'])), 'works.json')
    await run('plan', file, '--csv', `${file}.csv`)
    const rows = readFileSync(`${file}.csv`, 'utf8')
      .trim()
      .split('\r\n')
      .map((line) => line.split(','))
    expect(Object.fromEntries(rows.map((cells) => [cells[1], cells.slice(-2)]))).toEqual({
      Component: ['Block', 'Train'],
      'BB-1': ['Pumping', expect.stringContaining('Train A; Train C')],
      'SC-2': ['Supply', 'River'],
      'BH-1': ['Supply', ''],
    })
  })

  test('names a block that needs more than it has, with exit 2', async () => {
    const blocks = [{ ...waterWorks.blocks[0], needed: 4 }]
    expect(await run('plan', saved(JSON.stringify({ ...waterWorks, blocks }), 'works.json'))).toMatchObject({
      exit: 2,
      err: expect.stringContaining('blocks[0] ("Pumping").needed: "Pumping" needs 4, but it has only 3'),
    })
  })

  test('says what becomes of trains, and draws them in the PDF if asked', async () => {
    const file = saved(JSON.stringify(failing(waterWorks, ['M-B', 'P-B'], 300)), 'works.json')
    const { out } = await run('plan', file, '--pdf', `${file}.pdf`, '--diagram')
    expect(out).toMatch(/Trains and standby\n {2}Train B stays down: .* neither is worth mending alone/)
    expect((await extractText(new Uint8Array(readFileSync(`${file}.pdf`)))).text[1]).toContain(
      'Block diagram',
    )
  })

  test('exits with 3 when there is none, and says what would do', async () => {
    const file = saved(TABLE)
    expect(
      await json('plan', file, '--cost', '100', '--reliability', '0.95', '--pdf', `${file}.pdf`),
    ).toMatchObject({
      exit: 3,
      status: 'infeasible',
      reason: expect.stringMatching(/150.*0\.864/),
    })
    expect(existsSync(`${file}.pdf`)).toBe(false)
  })

  test('names what is ambiguous, and the option that settles it', async () => {
    const file = saved('Subsystem\tComponents\tFailed\tReliability\tRepair cost\nPumps\t2\t1\t80%\t1,250')
    expect(await run('plan', file)).toMatchObject({
      exit: 2,
      err: expect.stringMatching(/"1,250" is ambiguous[^]*--decimal point/),
    })
    expect((await json('plan', file, '--decimal', 'point')).cost).toBe(1250)
  })

  test('lets no name steer the terminal', async () => {
    const file = saved(
      readFileSync(KHAN_ALI, 'utf8').replace('"name": "', '"name": "\\u001b[2J'),
      'plan.json',
    )
    expect((await run('plan', file)).out).toMatch(/^ \[2J/)
  })
})

test('curve lists every plan that no other beats', async () => {
  const costs = async (over) =>
    (await json('curve', saved(TABLE), '--over', over)).points.map(({ cost }) => cost)
  expect([await costs('cost'), await costs('time')]).toEqual([
    [0, 50, 100, 150],
    [0, 100, 150],
  ])
})

test('study solves both kinds', async () => {
  const solved = (study) => json('study', saved(JSON.stringify(study), 'study.json'))
  expect((await solved(castroCavalca)).availability).toBeCloseTo(0.99989891, 8)
  expect((await solved(hajeeh)).rows.map(({ target }) => target)).toEqual(hajeeh.targets)
})

test.each([
  [['plot', KHAN_ALI], '"plot" is not a command'],
  [['plan'], 'needs a file'],
  [['plan', 'missing.json'], 'missing.json: cannot be read'],
  [['plan', KHAN_ALI, '--cots', '5'], '--cots'],
  [['plan', KHAN_ALI, '--cost', 'plenty'], '--cost'],
  [['plan', KHAN_ALI, '--reliability', '1.2'], '--reliability'],
  [['plan', KHAN_ALI, '--goal', 'best'], '--goal'],
  [['curve', KHAN_ALI, '--over', 'speed'], '--over'],
  [['study', KHAN_ALI], 'scenario'],
])('%j exits with 2', async (args, words) => {
  expect(await run(...args)).toEqual({ exit: 2, out: '', err: expect.stringContaining(words) })
})

test('the help and the manual name every option', async () => {
  const manual = readFileSync(join(import.meta.dirname, '../../../docs/files-and-commands.md'), 'utf8')
  for (const [verb, { options }] of Object.entries(VERBS)) {
    const { out } = await run(verb, '--help')
    for (const text of [out, manual])
      expect(Object.keys(options).filter((option) => !text.includes(`--${option}`))).toEqual([])
  }
})
