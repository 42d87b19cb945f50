import { readScenario } from '@main/exchange/json/files'
import { writeJson } from '@main/exchange/json/json'
import { expect, test } from 'vitest'

const SCENARIO = `{
  "format": "turnaround/1",
  "subsystems": [
    { "name": "Kühler", "components": 3, "failed": 2, "life": { "reliability": 0.8 },
      "actions": [{ "kind": "replace", "cost": 120, "part": "Core" }] },
    { "name": "Pumps", "components": [{ "tag": "A", "failed": true }, { "tag": "B" }], "life": { "reliability": 0.9 } }
  ],
  "stock": { "Core": 2 }
}`

const read = (file: string | Buffer) => readScenario(Buffer.from(file))

test.each([
  ['a byte-order mark', `\ufeff${SCENARIO}`],
  ['UTF-16', Buffer.from(`\ufeff${SCENARIO}`, 'utf16le')],
  ['Windows-1252', Buffer.from(SCENARIO, 'latin1')],
  ['a number in quotes and a capital', SCENARIO.replace('120', '"120"').replace('replace', 'Replace')],
  ['our own export', writeJson(read(SCENARIO))],
])('%s makes no difference', (_, file) => {
  expect(read(file)).toEqual(read(SCENARIO))
})

test.each([
  ['0.8', '1.2', /Kühler.*reliability.*between 0 and 1/],
  ['"failed": 2', '"failed": 4', /Kühler.*failed.*only 3 components/],
  ['"failed": 2', '"needed": 4', /Kühler.*needed.*only 3 components/],
  ['"failed": 2', '"faild": 2', /Kühler.*faild.*not a known field/],
  ['"B"', '"A"', /Pumps.*duplicate tag "A"/],
  ['"Core": 2', '"Cor": 2', /Kühler.*unknown part "Core"/],
  ['120', '-120', /Kühler.*cost/],
  ['120', '"1.250"', /Kühler.*cost/],
  ['"reliability": 0.9', '"mtbf": 900', /missionLength.*Pumps/],
  ['turnaround/1', 'turnaround/2', /format/],
  ['"failed": 2,', '"failed": 2', /line 4, column 54.*a comma is missing/],
  ['"failed": 2', '"failed": 2, "failed": 1', /line 4.*"failed" is given twice/],
  ['2 }\n}', '2 }', /line 8.*ends too soon/],
])('with %s changed to %s, the place and the cause are named', (from, to, message) => {
  expect(() => read(SCENARIO.replace(from, to))).toThrow(
    expect.objectContaining({ kind: 'invalid', message: expect.stringMatching(message) }),
  )
})
