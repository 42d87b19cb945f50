import * as rates from '@renderer/studies/rates/draft'
import { pasteBlock } from '@renderer/studies/redundancy/columns'
import { toDraft } from '@renderer/studies/redundancy/draft'
import { readDraft } from '@renderer/studies/redundancy/read-draft'
import { STUDY_EXAMPLES } from '@shared/studies/examples'
import { studySchema } from '@shared/studies/study'
import { expect, test } from 'vitest'

const english = { locale: 'en-GB', usageUnit: 'h' }

function typed(...lines: string[]) {
  const draft = toDraft(undefined, english.locale)
  pasteBlock(
    draft.rows,
    0,
    'name',
    lines.map((line) => line.split('|')),
  )
  const { value, faults } = readDraft(draft, english)
  const inRow = (path: string) =>
    path.replace(/^[^.]+/, (id) => `${draft.rows.findIndex((row) => row.id === id) + 1}`)
  return { value, faults: Object.fromEntries([...faults].map(([path, cause]) => [inRow(path), cause])) }
}

test.each(
  STUDY_EXAMPLES.flatMap(({ key, study }) => ['en-GB', 'de-DE'].map((locale) => ({ key, study, locale }))),
)('the example $key reads back as it was in $locale', ({ study, locale }) => {
  const spelling = { ...english, locale }
  const { value } =
    study.study === 'rates'
      ? rates.readDraft(rates.toDraft(study, locale), spelling)
      : readDraft(toDraft(study, locale), spelling)
  expect(value).toEqual(studySchema.parse(study))
})

test('a row with no name, or the name above, is another make, and blank rows count for nothing', () => {
  const { value } = typed('Pumps|A|||0.9', '', '|B|||0.8', 'Pumps|C|2 years|90 min', 'Fans||||70 %')
  expect(value?.subsystems).toMatchObject([
    { name: 'Pumps', models: [{ name: 'A' }, { name: 'B' }, { name: 'C', mtbf: 17_520, mttr: 1.5 }] },
    { name: 'Fans', models: [{ reliability: 0.7 }] },
  ])
})

test('a share of the resources is read in whole per cents', () => {
  const withShare = (text: string) => typed(`Fans||||0.7||||||||2|${text}`)
  expect(withShare('7').value?.subsystems[0]).toMatchObject({ ownResources: 7, models: [{ ownUnits: 2 }] })
  expect(withShare('7.5').faults).toEqual({ '1.ownResources': 'must be a whole number' })
})

test('each fault is filed under its cell', () => {
  expect(typed('|A|||0.9', '', 'Fans|A|100', '|B|100|5|0.9', 'Belts||||0.9|||||3|2').faults).toEqual({
    '1.name': 'is missing',
    '3.mttr': 'is missing',
    '4.reliability': 'give this, or MTBF and MTTR, but not both',
    '5.maxUnits': 'must be at least the 3 that are needed',
  })
  expect(typed('Pumps||||0.9', ...new Array(16).fill('||||0.9')).faults).toEqual({
    '1.name': 'can have 16 makes at most',
  })
})
