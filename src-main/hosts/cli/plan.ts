import { fleetResultOf, isFleet } from '@shared/fleets/joining'
import { isPlan } from '@shared/model/plan'
import { marginInWords, marginJobsInWords } from '@shared/planning/on-time-wording'
import { DEFAULT_SECONDS } from '../../solver/control'
import { adviceOn } from './advice'
import { asPublished } from './figures'
import { marginFor } from './margin'
import { secondsFrom } from './options'
import { checkOutputs, writeOutputs } from './outputs'
import { noPlanLines, planLines } from './plan-lines'
import { scenarioFrom } from './scenario-input'
import { search } from './search'
import { exitFor, type Invocation, type Outcome } from './verb'

export async function run(invocation: Invocation): Promise<Outcome> {
  const { options, format } = invocation
  const seconds = secondsFrom(options)
  const extras = {
    jobCards: options.has('job-cards'),
    budgetCurve: options.has('budget-curve'),
    diagram: options.has('diagram'),
  }
  checkOutputs(invocation)
  const { scenario: asked, warnings } = await scenarioFrom(invocation)
  const margin = options.has('leave-margin') ? await marginFor(asked, seconds) : null
  const scenario = margin ? { ...asked, margin: margin.margin } : asked
  const began = performance.now()
  const result = await search('plan', { scenario, seconds })
  const secondsLeft = (seconds ?? DEFAULT_SECONDS) - (performance.now() - began) / 1000
  const printed = await writeOutputs(
    invocation,
    isPlan(result) &&
      (async (as, printing) => {
        const { printPlan } = await import('../../exchange/printouts')
        return printPlan(as, { scenario, plan: result, ...extras }, printing, {
          curve: (input) => search('curve', input),
          plan: (input) => search('plan', input),
        })
      }),
  )
  return {
    result: {
      ...(isFleet(scenario) && isPlan(result) ? fleetResultOf(scenario, result) : result),
      ...(margin && {
        margin: { ...margin, plan: asPublished(margin.plan), without: asPublished(margin.without) },
      }),
    },
    lines: async () => [
      ...(scenario.name ? [scenario.name] : []),
      ...(isPlan(result)
        ? planLines(scenario, result, await adviceOn(scenario, result, secondsLeft, format), format)
        : noPlanLines(scenario, result, format)),
      ...(margin
        ? [
            '',
            ...marginInWords(margin, format, scenario.fleet),
            ...marginJobsInWords(margin, scenario, format),
          ]
        : []),
    ],
    warnings: [...warnings, ...printed],
    exit: exitFor(result.status),
  }
}
