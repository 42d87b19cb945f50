import type { SavedScenario } from '@shared/api/scenarios'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { createFormat } from '@shared/text/format'

export const format = createFormat({ locale: 'en-GB', currency: '', usageUnit: 'h' })

/** With ordinary spaces. */
export const plain = <Value>(value: Value): Value =>
  JSON.parse(JSON.stringify(value).replaceAll('\u00a0', ' '))

export const saved = (scenario: Scenario, result: Plan): SavedScenario => ({
  id: 1,
  name: scenario.name,
  savedAt: '2026-03-07T06:00',
  scenario,
  result,
})
