import { writeCsv } from '@main/exchange/csv/write'
import { safeFileName } from '@main/exchange/files'
import { scenarioSchema } from '@shared/model/scenario'
import { scenarioOf as presentScenario } from '@shared/planning/scenario-of'
import { extractText, getDocumentProxy } from 'unpdf'
import { describe, expect, test } from 'vitest'
import { pair, planOf, scenarioOf } from '../solver/support/plans'
import { boosterSet, failing, inTrains, waterWorks } from '../support/connected'
import { feedHeader, feedHeaderPlan } from '../support/feed-header'
import { testService } from '../support/service'

async function printed(as: 'pdf' | 'csv', scenario, app = testService(), extras = {}) {
  const { file, warnings } = await app.call('export.plan', {
    as,
    scenario,
    plan: extras.plan ?? (await planOf(scenario)),
    locale: 'en-GB',
    ...extras,
  })
  return { name: file.name, bytes: Buffer.from(file.base64, 'base64'), warnings }
}

const pagesOf = async (bytes: Buffer) =>
  (await extractText(new Uint8Array(bytes))).text.map((page) => page.replace(/\s+/g, ' '))

const named = (name: string) => scenarioOf([{ ...pair(0.8, 100, 2), name }], { name })

/** Three jobs of 3, 2 and 2 h for two people in 4 h. A fourth is too dear. */
const twoFitters = scenarioOf(
  [pair(0.6, 100, 3, 'Seal kit'), pair(0.7, 50, 2), pair(0.8, 50, 2), pair(0.9, 900, 1)],
  {
    name: 'Line 4',
    stock: { 'Seal kit': 1 },
    limits: { cost: 250, time: 4 },
    crews: { main: { people: 2, names: ['Fitter A', 'Fitter B'] } },
  },
)

describe('CSV', () => {
  test.each([
    ['en-GB', 'Żuraw,1250.5,"a;b"'],
    ['de-DE', 'Żuraw;1250,5;"a;b"'],
    ['de-CH', 'Żuraw;1250.5;"a;b"'],
  ])('is written as Excel in %s expects it', (locale, line) => {
    expect(writeCsv([['Żuraw', 1250.5, 'a;b']], locale).toString()).toBe(`\ufeff${line}\r\n`)
  })

  test('keeps a formula and leading zeros as text, and a negative number as a number', () => {
    expect(writeCsv([['=1+1', '@x', '007', -2]], 'en-GB').toString()).toBe(
      `\ufeff'=1+1,'@x,"=""007""",-2\r\n`,
    )
  })

  test('of a plan says who does each job, and when', async () => {
    const [head, ...rows] = (await printed('csv', twoFitters)).bytes.toString().trim().split('\r\n')
    expect(head).toBe('Subsystem,Component,Action,Preventive,Part,Crew,Person,Start,End,Hours,Cost')
    expect(rows.map((row) => row.replace(/Fitter [AB]/, 'who')).sort()).toEqual([
      'S1,1,repair,no,Seal kit,main,who,0,3,3,100',
      'S2,1,repair,no,,main,who,0,2,2,50',
      'S3,1,repair,no,,main,who,2,4,2,50',
    ])
  })
})

describe('a plan with tasks', () => {
  const header = (as, more = {}) =>
    printed(as, scenarioSchema.parse({ ...feedHeader, ...more }), undefined, {
      plan: feedHeaderPlan,
      jobCards: true,
    })

  test('keeps the CSV’s columns in their places, and adds the order of work after them', async () => {
    const [head, ...rows] = (await header('csv')).bytes.toString().trim().split('\r\n')
    expect(head).toBe(
      'Subsystem,Component,Action,Preventive,Part,Crew,Person,Start,End,Hours,Cost,Task,Needs,With,Waits for,Waiting,Sets the end,Other parts',
    )
    expect(rows).toEqual(
      expect.arrayContaining([
        ',,open,,,Electrical,1,0,1,1,200,Isolate header,,,,,yes,',
        'Pumps,P-101A,replace,no,Seal kit,Mechanical,Ann,2.5,5.5,3,900,,Drain header,Bob,Drain header,2.5,yes,2 × Gasket',
        ',,close,,,Riggers,1,7.5,8.5,1,0,Scaffold,,,Replace NRV-101A,5.5,no,',
      ]),
    )
    expect(rows.reduce((sum, row) => sum + Number(row.split(',')[10]), 0)).toBe(feedHeaderPlan.cost)
  })

  test('prints its order on one page, and cards that say what must be open, with whom and what to wait for', async () => {
    const [order, ...rest] = await pagesOf((await header('pdf', { margin: 0.5 })).bytes)
    for (const words of [
      'Chance to end on time 63 %',
      '0.5 h margin',
      'Lock off at MCC-3.',
      'Inspect vessel (due)',
      'Seal kit, 2 × Gasket Ann and Bob',
      'Also needs Drain header',
      'Returned to service by',
    ])
      expect(order).toContain(words)
    for (const words of [
      'Underlined work sets the end',
      'Replace P-101A in Pumps: 68 %',
      'Must be open before starting: Isolate header, Scaffold and Drain header.',
      'Waits 2.5 h for Drain header. Together with Ann.',
      'Must have ended before closing: Replace P-101A, Replace NRV-101A and Inspect vessel.',
      'The task’s instructions: Lock off at MCC-3.',
    ])
      expect(rest.join(' ')).toContain(words)
  })
})

describe('a work order for trains', () => {
  const withDiagram = (plant) => printed('pdf', scenarioSchema.parse(plant), undefined, { diagram: true })

  test('says what becomes of them, and has no diagram unless asked', async () => {
    const scenario = scenarioSchema.parse(failing(waterWorks, ['M-B', 'P-B'], 300))
    const pages = await pagesOf((await printed('pdf', scenario)).bytes)
    expect(pages).toEqual([expect.stringContaining('Train B stays down: M-B in Drives and P-B in Pumps')])
  })

  test('draws them as vectors, with failures, jobs, shared members and capacities', async () => {
    const { bytes } = await withDiagram(failing(waterWorks, ['P-B', 'SC-1'], 60))
    const [, diagram] = await pagesOf(bytes)
    for (const words of [
      'needs 2 of 3',
      'Train B Down',
      'P-B Stays failed',
      'SC-1 Failed: repair',
      'Capacity 60',
    ])
      expect(diagram).toContain(words)
    expect([diagram.match(/shared BB-1/g)?.length, bytes.includes('/Subtype /Image')]).toEqual([2, false])
  })

  test('shows the duty as it is after the work', async () => {
    const [, diagram] = await pagesOf((await withDiagram(failing(boosterSet, ['M-A'], 200))).bytes)
    expect(diagram).toMatch(/Train A Duty .* Train B Standby/)
  })

  test.each([
    [50, 4],
    [1, 200],
  ])('runs %d stages of %d subsystems over pages, and loses no component', async (stages, length) => {
    const [, ...pages] = await pagesOf((await withDiagram(inTrains(stages, length))).bytes)
    expect(pages.length).toBeGreaterThan(2)
    for (const page of pages) expect(page).toContain('Block diagram')
    if (stages > 1)
      for (const page of pages)
        expect(page.match(/Train \d+A/g)?.length).toBe(page.match(/Train \d+B/g)?.length)
    expect(new Set(pages.join(' ').match(/U-\d+[AB]/g)).size).toBe(400)
  })
})

describe('the work order', () => {
  test('has the figures, jobs, parts, what stays failed, a card a person, numbered pages and its own fonts', async () => {
    const { bytes, warnings } = await printed('pdf', twoFitters, undefined, {
      jobCards: true,
      budgetCurve: true,
    })
    const pages = await pagesOf(bytes)
    // (1 − 0.4²)(1 − 0.3²)(1 − 0.2²) × 0.9 = 0.6604
    for (const words of [
      'Line 4',
      '66.0 %',
      'Seal kit',
      'Stays failed',
      'Schedule',
      'Fitter A',
      'Fitter B',
      'Job card',
      'What a budget buys',
    ])
      expect(pages.join(' ').toLowerCase()).toContain(words.toLowerCase())
    pages.forEach((page, index) => expect(page).toContain(`Page ${index + 1} of ${pages.length}`))
    expect([warnings, bytes.includes('/FontFile2'), bytes.includes('/Subtype /Image')]).toEqual([
      [],
      true,
      false,
    ])
  })

  test.each([
    ['A4', 595],
    ['Letter', 612],
  ])('is on %s paper', async (paper, width) => {
    const app = testService()
    await app.call('settings.set', { paper })
    const document = await getDocumentProxy(new Uint8Array((await printed('pdf', twoFitters, app)).bytes))
    expect((await document.getPage(1)).view[2]).toBeCloseTo(width, 0)
  })

  test.each(['=1+1', '<b>&amp;', 'Łożysko Αντλία Насос'])('prints %s as it is', async (name) => {
    const { bytes, warnings } = await printed('pdf', named(name))
    expect([(await pagesOf(bytes))[0], warnings]).toEqual([expect.stringContaining(name), []])
  })

  test.each(['Long name '.repeat(20).trim(), 'W'.repeat(200)])(
    'wraps a long name within the page',
    async (name) => {
      const document = await getDocumentProxy(new Uint8Array((await printed('pdf', named(name))).bytes))
      const page = await document.getPage(1)
      const { items } = await page.getTextContent()
      expect(Math.max(...items.map(({ transform, width }) => transform[4] + width))).toBeLessThan(
        page.view[2] - 20,
      )
      expect(
        items
          .map(({ str }) => str)
          .join('')
          .replaceAll(' ', ''),
      ).toContain(name.replaceAll(' ', ''))
    },
  )

  test('prints wide signs as plain ones, in its chart too', async () => {
    const scenario = named('A ＆ ＜B＞')
    expect(
      (await pagesOf((await printed('pdf', scenario, undefined, { jobCards: true })).bytes))[1],
    ).toContain('A & <B>')
  })

  test('printed mid-break, says how far the work has got', async () => {
    const input = {
      as: 'pdf' as const,
      scenario: twoFitters,
      plan: await planOf(twoFitters),
      done: ['0 1', '2 1'],
      locale: 'en-GB',
    }
    const { file } = await testService().call('export.plan', input)
    expect((await pagesOf(Buffer.from(file.base64, 'base64')))[0]).toContain('2 of 3 jobs done')
  })

  test('as issued has its number, clock times, instructions and part numbers, and says when it is replaced', async () => {
    const { call } = testService()
    const scenario = structuredClone(twoFitters)
    scenario.subsystems[0].actions[0].instructions = 'Lock off first.\nTorque to 45 Nm.'
    const system = await call('systems.fromScenario', { scenario })
    await call('stock.describe', { name: 'Seal kit', partNumber: 'SK-204' })
    const planned = {
      scenario: presentScenario(system),
      plan: await planOf(scenario),
      startsAt: '2026-03-02T21:30',
    }
    await call('orders.issue', { systemId: system.id, ...planned })
    await call('orders.revise', { number: 1, revision: 1, ...planned })
    const print = async (revision?: number) => {
      const { file } = await call('orders.export', { number: 1, revision, as: 'pdf', locale: 'en-GB' })
      return [file.name, ...(await pagesOf(Buffer.from(file.base64, 'base64')))]
    }
    const [name, page, ...more] = await print()
    expect([name, more]).toEqual(['Work order 1 revision 2 Line 4.pdf', []])
    for (const words of [
      'Work order 1, revision 2',
      '21:30 Tue 3 00:30',
      'Lock off first. Torque to 45 Nm.',
      'SK-204',
      'Findings',
    ])
      expect(page).toContain(words)
    expect((await print(1))[1].replaceAll(' ', '')).toContain('REPLACEDBYREVISION2')
  })

  test.each(['A4', 'Letter'])('fits the haul truck’s ten jobs on one page of %s', async (paper) => {
    const app = testService()
    await app.call('settings.set', { paper })
    const scenario = presentScenario(await app.call('examples.add', { key: 'haul-truck' }))
    expect((await planOf(scenario)).subsystems.flatMap(({ jobs }) => jobs)).toHaveLength(10)
    expect(await pagesOf((await printed('pdf', scenario, app)).bytes)).toHaveLength(1)
  })

  test('fits the pump station’s tasks and jobs on one page, though they run past midnight', async () => {
    const app = testService()
    const scenario = presentScenario(await app.call('examples.add', { key: 'pump-station' }))
    const pages = await pagesOf((await printed('pdf', scenario, app, { startsAt: '2026-03-05T22:00' })).bytes)
    expect(pages).toEqual([
      expect.stringMatching(/Close: Isolate the pumps Electrical Fri.*Returned to service by/),
    ])
  })

  test('leaves no page nearly empty, whatever the number of jobs', { timeout: 120_000 }, async () => {
    const app = testService()
    for (const jobs of [1, 19, 21, 23, 25, 27, 29, 33, 60, 64, 68]) {
      const scenario = scenarioOf(
        Array.from({ length: jobs }, () => pair(0.8, 10, 1)),
        { crews: { main: { people: 1 + (jobs % 7) } } },
      )
      const { bytes } = await printed('pdf', scenario, app, { jobCards: true })
      const document = await getDocumentProxy(new Uint8Array(bytes))
      for (let number = 1; number <= document.numPages; number++) {
        const page = await document.getPage(number)
        const heights = (await page.getTextContent()).items
          .map(({ transform }) => transform[5])
          .filter((y) => y > 45)
        expect(Math.max(...heights) - Math.min(...heights), `${jobs} jobs, page ${number}`).toBeGreaterThan(
          page.view[3] / 4,
        )
      }
    }
  })

  test('warns of a script that its font lacks', async () => {
    expect((await printed('pdf', named('主泵'))).warnings).toEqual([
      expect.stringContaining('no letters for "主泵"'),
    ])
  })
})

test.each([
  ['a/b:c', 'a-b-c.pdf'],
  ['../../x', 'x.pdf'],
  ['CON', '_CON.pdf'],
  ['???', 'Turnaround.pdf'],
  ['Ж'.repeat(200), `${'Ж'.repeat(75)}.pdf`],
])('%s is saved under a name that every system takes', (title, name) => {
  expect(safeFileName(title, 'pdf')).toBe(name)
})
