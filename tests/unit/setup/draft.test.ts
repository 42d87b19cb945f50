import { newAction } from '@renderer/setup/action-draft'
import { cellsOf } from '@renderer/setup/cells'
import { fittedIn, setCount, tagAfter } from '@renderer/setup/components'
import { blankSubsystem, duplicateOf, isBlank, toDraft, type SubsystemDraft } from '@renderer/setup/draft'
import { pasteBlock } from '@renderer/setup/paste'
import { blockOf, hasHeadings } from '@renderer/ui/pasted-cells'
import { readCrew, readHeading, readSubsystem } from '@renderer/setup/read-draft'
import { setupSchema } from '@shared/model/system'
import { describe, expect, test } from 'vitest'

const british = { locale: 'en-GB', usageUnit: 'h' }

const type = (row: SubsystemDraft, key: string, text: string) =>
  cellsOf(row)
    .find((cell) => cell.key === key)!
    .set(row, text)

function typed(cells: Record<string, string>) {
  const row = blankSubsystem()
  for (const [key, text] of Object.entries({ name: 'Pumps', reliability: '0.9', ...cells }))
    type(row, key, text)
  return row
}

const faultsOf = (row: SubsystemDraft) => Object.fromEntries(readSubsystem(row, british).faults)

const setup = setupSchema.parse({
  name: 'Station',
  missionLength: 168,
  subsystems: [
    {
      id: 'pumps',
      name: 'Pumps',
      needed: 2,
      minJobs: 1,
      crew: 'Mechanical',
      life: { shape: 2.125, scale: 4000 },
      overhead: { cost: 1.25, costGrowth: -0.25 },
      actions: [
        { kind: 'repair', name: 'overhaul', on: 'any', ageFactor: 0.07, cost: 1234.567, time: 8 },
        { kind: 'replace', part: 'Pump' },
      ],
      components: [
        { id: 'a', tag: 'P-101A', failed: true, age: 2900.5 },
        { id: 'b', tag: 'P-101B', life: { reliability: 0.999999999 }, actions: [] },
        { id: 'c', tag: 'P-101C', life: { mtbf: 1e21 } },
        { id: 'd', tag: 'P-101D', life: { reliability: 1e-9 } },
      ],
    },
  ],
})

describe('reading a draft', () => {
  test.each(['en-GB', 'de-DE', 'fr-FR', 'de-CH', 'ar-EG'])(
    'an untouched set-up comes back as it was in %s',
    (locale) => {
      const [row] = toDraft(setup, locale).subsystems
      expect(readSubsystem(row, { locale, usageUnit: 'h' }).value).toEqual(setup.subsystems[0])
    },
  )

  test('takes percentages, clock hours and money as people write them', () => {
    const row = typed({ reliability: '85 %', 'repair-time': '2:30', 'repair-cost': '£1,250' })
    expect(readSubsystem(row, british).value).toMatchObject({
      life: { reliability: 0.85 },
      actions: [{ kind: 'repair', cost: 1250, time: 2.5 }],
    })
  })

  test('files every fault under its field', () => {
    expect(
      faultsOf(typed({ name: ' ', count: '2', needed: '3', reliability: '1.2', 'replace-time': 'soon' })),
    ).toEqual({
      name: 'is missing',
      needed: '3 are needed, but only 2 components are fitted',
      'life.reliability': 'must be between 0 and 1, or a percentage such as 85 %',
      'actions.0.time': 'must be hours, such as 3, 2:30 or 45 min',
    })
    expect(faultsOf(typed({ 'repair-cost': '-5' }))).toEqual({
      'actions.0.cost': 'must be at least 0, not -5',
    })
    expect(Object.keys(faultsOf(typed({ count: '1e9' })))).toEqual(['count'])
  })

  test('names a duplicate tag', () => {
    const row = typed({ count: '2' })
    row.components[1].tag = '1'
    expect(faultsOf(row)).toEqual({ 'components.1.tag': 'duplicate tag "1"' })
  })

  test('a crew keeps the names of the people that it has', () => {
    expect(readCrew({ people: '2', names: ['', ' Fitter B', 'Fitter C'] }, british).value).toEqual({
      people: 2,
      names: ['', 'Fitter B'],
    })
    expect(readCrew({ people: '0', names: [] }, british).faults.get('people')).toBe(
      'must be at least 1, not 0',
    )
  })
})

describe('editing a row', () => {
  test('a count that dips while it is typed drops no component', () => {
    const [row] = toDraft(setup, 'en-GB').subsystems
    for (const text of ['', '1', 'x', '5']) setCount(row, text)
    expect(
      fittedIn(row)
        .map(({ id }) => id)
        .slice(0, 4),
    ).toEqual(['a', 'b', 'c', 'd'])
    expect(fittedIn(row)[4].tag).toBe('P-101E')
  })

  test('tags continue their series', () => {
    expect(['9', 'V-09', 'Fan A', 'Left', 'P-1Z', ''].map(tagAfter)).toEqual([
      '10',
      'V-10',
      'Fan B',
      'Left 2',
      'P-1Z 2',
      '2',
    ])
  })

  test('emptying the cells of an action takes it away', () => {
    const row = blankSubsystem()
    type(row, 'repair-cost', '5')
    expect(row.actions).toHaveLength(1)
    type(row, 'repair-cost', '')
    expect(isBlank(row)).toBe(true)
  })

  test('a duplicate shares no id and no name', () => {
    const row = typed({ count: '2' })
    const copy = duplicateOf(row, new Set(['Pumps', 'Pumps 2']))
    expect(copy.name).toBe('Pumps 3')
    expect(new Set([row, copy, ...row.components, ...copy.components].map(({ id }) => id)).size).toBe(6)
  })
})

describe('pasting', () => {
  test('fills cells right and down, adds rows, and can be undone', () => {
    const rows = [typed({ name: 'Kept' }), typed({ name: 'Overwritten' })]
    const block = blockOf(
      '"Pumps ""A"""\t3\t2\tWeibull\t2.2\t4000\t300\t4\r\nFans\t2\t1\t90%\t\t\t80\t1\tFan\tDay\textra\r\n',
    )!
    const { spilt, undo } = pasteBlock(rows, 1, 'name', block)
    expect(rows.map((row) => readSubsystem(row, british).value)).toMatchObject([
      { name: 'Kept' },
      {
        name: 'Pumps "A"',
        needed: 2,
        life: { shape: 2.2, scale: 4000 },
        actions: [{ kind: 'repair', cost: 300, time: 4 }],
      },
      {
        name: 'Fans',
        crew: 'Day',
        life: { reliability: 0.9 },
        actions: [{ kind: 'replace', cost: 80, part: 'Fan' }],
      },
    ])
    expect(spilt).toBe(1)
    undo()
    expect(rows.map(({ name }) => name)).toEqual(['Kept', 'Overwritten'])
  })

  test('a column pasted into an MTBF cell is all MTBFs', () => {
    const rows = [typed({}), typed({})]
    rows[0].life.law = 'mtbf'
    pasteBlock(rows, 0, 'mtbf', blockOf('2000\n3000')!)
    expect(rows.map((row) => readSubsystem(row, british).value?.life)).toEqual([
      { mtbf: 2000 },
      { mtbf: 3000 },
    ])
  })

  test('leaves one cell to the field, and tells headings from data', () => {
    expect(blockOf('Pumps\r\n')).toBeUndefined()
    expect(hasHeadings(blockOf('Name\tFitted\nPumps\t3')!)).toBe(true)
    expect(hasHeadings(blockOf('Fans\t2\nPumps\t3')!)).toBe(false)
    expect(hasHeadings(blockOf('Fans\t\nPumps\t3')!)).toBe(false)
  })
})

test('a preventive replacement follows the figures that it shared with the row', () => {
  const row = typed({ 'replace-cost': '100', 'replace-time': '2' })
  row.actions.push(newAction({ kind: 'replace', on: 'working', cost: '100', time: '1' }))
  type(row, 'replace-cost', '150')
  type(row, 'replace-time', '3')
  expect(row.actions).toMatchObject([
    { cost: '150', time: '3' },
    { cost: '150', time: '1' },
  ])
})

test.each([undefined, 0, 12_500.5])(
  'a failed mission’s cost of %s comes back from the editor',
  (failureCost) => {
    const german = { locale: 'de-DE', usageUnit: 'h' }
    const { value } = readHeading(toDraft({ ...setup, failureCost }, german.locale), german)
    expect(value).toEqual({ name: 'Station', description: '', missionLength: 168, failureCost })
  },
)
