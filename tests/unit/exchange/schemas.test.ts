// The JSON Schemas in the docs are made here. After a change to a zod schema: npm run test:unit -- schemas --update
import { fleetFileSchema } from '@shared/model/fleet-file'
import { scenarioFileSchema } from '@shared/model/scenario'
import { studySchema } from '@shared/studies/study'
import { expect, test } from 'vitest'
import * as z from 'zod'

test.each([
  ['scenario', scenarioFileSchema],
  ['fleet', fleetFileSchema],
  ['study', studySchema],
])('the published schema of a %s is the one that the app checks by', async (name, schema) => {
  const published = { title: `Turnaround ${name}`, ...z.toJSONSchema(schema, { io: 'input' }) }
  await expect(`${JSON.stringify(published, undefined, 2)}\n`).toMatchFileSnapshot(
    `../../../docs/schemas/${name}.schema.json`,
  )
})
