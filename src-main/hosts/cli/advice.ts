// What the readable output adds to a plan by further searches. They are short, and only take what the plan's has left.
import { isFleet, type FleetScenario } from '@shared/fleets/joining'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { heldIndexes, sentIndexes } from '@shared/planning/machines'
import { sendingInWords } from '@shared/planning/sending'
import { hasFailureCost, valueRangeInWords } from '@shared/planning/value'
import type { Format } from '@shared/text/format'
import { someOf } from '@shared/text/lists'
import { search } from './search'

const MOST_SECONDS = 3
const LEAST_SECONDS = 0.1
const MOST_EXPLAINED = 10

/** Gives the seconds for the next of so many searches, or nothing once time is up. */
type Allowance = (searches: number) => number | undefined

function allowanceOf(seconds: number): Allowance {
  const end = performance.now() + Math.min(seconds, MOST_SECONDS) * 1000
  return (searches) => {
    const left = (end - performance.now()) / 1000
    // Most answers come at once, so a hard one may have up to half of what is left.
    return left < LEAST_SECONDS ? undefined : left / Math.min(searches, 2)
  }
}

async function whyHeld(
  scenario: FleetScenario,
  plan: Plan,
  allow: Allowance,
  format: Format,
): Promise<string[]> {
  const sent = sentIndexes(plan)
  const held = heldIndexes(plan)
  const lines: string[] = []
  const unexplained: string[] = []
  for (const [place, machine] of held.entries()) {
    const { name, hold } = scenario.fleet.machines[machine]
    const seconds = place < MOST_EXPLAINED && allow(held.length - place)
    const sending = hold
      ? { cause: 'by-hand' as const, remedies: [] }
      : seconds && (await search('sending', { scenario, machine, sent, seconds }))
    if (!sending) unexplained.push(name)
    else {
      const { cause, takes, forced } = sendingInWords(sending, scenario, plan, machine, format)
      lines.push(`  ${name}: ${cause}`, ...[takes, forced].flatMap((more) => (more ? `    ${more}` : [])))
    }
  }
  if (unexplained.length > 0) lines.push(`  Not looked into, to save time: ${someOf(unexplained, format)}.`)
  return lines.length > 0 ? ['', 'Why machines are held', ...lines] : []
}

export interface Advice {
  /** Between which failure costs the plan stays the same. */
  range: string[]
  held: string[]
}

/** A plan that is not proved has used all the time, or was stopped, so nothing more is searched for. */
export async function adviceOn(
  scenario: Scenario,
  plan: Plan,
  secondsLeft: number,
  format: Format,
): Promise<Advice> {
  const allow = allowanceOf(plan.status === 'optimal' ? secondsLeft : 0)
  const isByValue = scenario.goal.kind === 'min-expected-cost' && hasFailureCost(scenario)
  const seconds = isByValue && allow(heldIndexes(plan).length > 0 ? 2 : 1)
  const range = seconds && (await search('valueRange', { scenario, seconds }))
  return {
    range: range ? [valueRangeInWords(range, scenario, format)] : [],
    held: isFleet(scenario) ? await whyHeld(scenario, plan, allow, format) : [],
  }
}
