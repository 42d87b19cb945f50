import { describe, expect, test } from 'vitest'
import { CLEAN, HEADER, systemIn } from '../support/tables'
import { workbook } from '../support/workbook'

const continental = CLEAN.replaceAll(',', ';').replaceAll('.', ',')
const rows = CLEAN.split('\n').map((line) => line.split(','))
const typed = rows.map((row) =>
  row.map((cell) => (cell === '' ? undefined : Number.isNaN(+cell) ? cell : +cell)),
)
const problemsIn = (file) =>
  systemIn(file).faults.map(({ row, column, cause }) => `${column}${row}: ${cause}`)

test('a row is a subsystem, Spares limits its replacements, and empty cells mean no such action', () => {
  expect(systemIn(CLEAN).scenario).toMatchObject({
    stock: { Kühler: 1, Sensors: 4 },
    subsystems: [
      {
        name: 'Kühler',
        components: 3,
        failed: 2,
        life: { reliability: 0.85 },
        actions: [
          { kind: 'repair', cost: 1250.5, time: 2.5 },
          { kind: 'replace', cost: 640, time: 1, part: 'Kühler' },
        ],
      },
      { name: 'Pumps', needed: 2, actions: [{ kind: 'repair', cost: 180, time: 6 }] },
      { name: 'Sensors' },
    ],
  })
})

test.each(
  Object.entries({
    'a byte-order mark and CRLF': `\ufeff${CLEAN.replaceAll('\n', '\r\n')}\r\n`,
    'CR alone': CLEAN.replaceAll('\n', '\r'),
    'UTF-16 and tabs': Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le'),
    'UTF-16, big end first': Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16(),
    'Windows-1252': Buffer.from(CLEAN, 'latin1'),
    'semicolons and decimal commas': continental,
    'a sep= line': `sep=|\n${CLEAN.replaceAll(',', '|')}`,
    'every cell quoted and padded': rows.map((row) => row.map((cell) => `" ${cell} "`).join()).join('\n'),
    'per cent, money and h:mm': CLEAN.replace('0.85,1250.5,2.5', '85 %,"€1,250.50",2:30'),
    'continental money': continental.replace('1250,5', '1.250,50 €'),
    'other words and case in the header': CLEAN.replace(
      HEADER,
      'NAME,qty,Required,number_failed,R,Repair price (EUR),MTTR [h],Replacement cost,Replace hours,In stock',
    ),
    'a title, empty rows and a total': `Cooling water,,\n\n${CLEAN.replace('\nPumps', '\n,,,\n\nPumps')}\nTotal,9,,4`,
    'more columns, in another order': rows
      .map((row, i) => [i ? 'x' : 'Owner', ...row.toReversed()].join())
      .join('\n'),
    'a workbook': workbook({ Plant: typed }),
    'a workbook with a cover sheet, per cent and times': workbook({
      Cover: [['Maintenance data']],
      Plant: typed.with(
        1,
        typed[1].with(4, { value: 0.85, format: 9 }).with(6, { value: 2.5 / 24, format: 20 }),
      ),
    }),
  }),
)('saved with %s, it reads the same', (_, file) => {
  expect(systemIn(file)).toMatchObject({ faults: [], questions: [], scenario: systemIn(CLEAN).scenario })
})

describe('a row for each component', () => {
  const listing = (flags: string[]) =>
    ['Subsystem,Tag,Failed,Reliability', ...flags.map((flag, i) => `Pumps,00${i},${flag},0.9`)].join('\n')

  test.each([
    ['yes', 'no'],
    ['TRUE', 'FALSE'],
    ['1.0', '0.0'],
    ['F', 'S'],
    ['T', 'F'],
    ['x', ''],
  ])('takes %s for failed and "%s" for working, and keeps leading zeros', (...flags) => {
    expect(systemIn(listing(flags)).scenario?.subsystems[0].components).toMatchObject([
      { tag: '000', failed: true },
      { tag: '001', failed: false },
    ])
  })

  test('finds its subsystem in a merged cell', () => {
    const sheet = [
      ['Subsystem', 'Tag', 'Failed', 'Reliability'],
      ['Pumps', 'A', true, 0.9],
      [undefined, 'B', false, 0.9],
    ]
    const merged = workbook({ sheet }, { afterRows: '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>' })
    expect(systemIn(merged).scenario?.subsystems).toMatchObject([
      { name: 'Pumps', components: [{ tag: 'A', failed: true }, { tag: 'B' }] },
    ])
  })

  test('says so when it takes a component that wears, and has no age, for new', () => {
    const { notes } = systemIn(
      'Subsystem,Tag,Age,Shape,Scale,Mission\nPumps,A,300,2,900,100\nPumps,B,n/a,2,900,100',
    )
    expect(notes).toContain('With no age, taken as new: row 3.')
  })

  test('names a duplicate tag', () => {
    expect(problemsIn(listing(['no', 'no']).replace('001', '000'))).toEqual([
      expect.stringMatching(/^B3: .*"000"/),
    ])
  })
})

describe('what is in doubt is asked', () => {
  const answersTo = (file) =>
    systemIn(file).questions.flatMap(({ answers }) =>
      answers.map(({ choice }) => systemIn(file, choice).scenario),
    )

  test('1,250 alone', () => {
    const file = 'Subsystem\tComponents\tReliability\tRepair cost\nPumps\t2\t90 %\t1,250'
    expect(systemIn(file).scenario).toBeUndefined()
    expect(answersTo(file).map((read) => read?.subsystems[0].actions[0].cost)).toEqual([1250, 1.25])
  })

  test('a misspelt header', () => {
    const answers = answersTo(CLEAN.replace('Needed', 'Neded'))
    expect(answers.map((read) => read?.subsystems[1].needed)).toEqual([2, 1])
  })

  test('two sheets that would both do', () => {
    const answers = answersTo(workbook({ North: typed, South: typed.slice(0, 2) }))
    expect(answers.map((read) => read?.subsystems.length)).toEqual([3, 1])
  })
})

test('a workbook’s letters may be written as references of any size', () => {
  const xml = 't="inlineStr"><is><t>&#134071;&#x7530; &#x1F527; &amp;#70000;</t></is>'
  const file = workbook({ Plant: typed.with(2, typed[2].with(0, { xml })) })
  expect(systemIn(file).scenario?.subsystems[1].name).toBe('𠮷田 🔧 &#70000;')
})

test('each bad cell is named by its row and column', () => {
  expect(
    problemsIn(CLEAN.replace('0.85', '1.2').replace('4,2,2', '4,2,5').replace(',60,', ',cheap,')),
  ).toEqual([
    expect.stringMatching(/^E2: .*between 0 and 1/),
    expect.stringMatching(/^D3: .*only 4/),
    expect.stringMatching(/^F4: .*"cheap"/),
  ])
})

test('a separator inside an unquoted number does not shift the row in silence', () => {
  expect(systemIn(CLEAN.replace('1250.5', '1,250.5')).faults).toContainEqual(
    expect.objectContaining({ row: 2, cause: expect.stringContaining('has 11 cells') }),
  )
})

test.each([
  ['an error', 't="e"><v>#REF!</v>'],
  ['a formula with no value', '><f>A1*2</f>'],
])('%s in a workbook is not taken for an empty cell', (_, xml) => {
  expect(problemsIn(workbook({ Plant: typed.with(2, typed[2].with(5, { xml })) }))).toEqual([
    expect.stringMatching(/^F3: /),
  ])
})
