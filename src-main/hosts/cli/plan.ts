import { fleetResultOf, isFleet } from '@shared/fleets/joining'
import { isPlan, type NoPlan, type Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { workByCrew, type CrewWork } from '@shared/planning/jobs'
import { reasonInWords } from '@shared/planning/no-plan'
import {
  marginInWords,
  marginJobsInWords,
  onTimeCaption,
  onTimeFigure,
  THREATS_TITLE,
  threatsSheet,
} from '@shared/planning/on-time-wording'
import { crewSheet, crewSummary, failedSheet, outlineSheet, partsSheet } from '@shared/planning/sheets'
import { timetableOf } from '@shared/planning/timetable'
import { trainNotes, TRAINS_TITLE } from '@shared/planning/trains'
import { headline, proofLabel, remedyLabel, workCounted } from '@shared/planning/wording'
import { activitiesOf } from '@shared/schedule/activities'
import type { Format } from '@shared/text/format'
import { goalTitle } from '@shared/text/goals'
import { titled } from './columns'
import { marginFor } from './margin'
import { secondsFrom } from './options'
import { checkOutputs, writeOutputs } from './outputs'
import { scenarioFrom } from './scenario-input'
import { search } from './search'
import { exitFor, type Invocation, type Outcome } from './verb'

/** Tasks tie the crews together, so then all work is in one table. */
function workLines(scenario: Scenario, plan: Plan, format: Format): string[] {
  const crews = workByCrew(scenario, plan)
  const timetable = timetableOf(scenario, plan)
  const summary = (crew: CrewWork): string => `${crew.label}: ${crewSummary(crew, format)}`
  if (plan.tasks?.length)
    return [
      ...titled(
        `To do: ${workCounted(activitiesOf(plan), format)}`,
        outlineSheet(scenario, plan, timetable, format),
      ),
      ...(crews.length > 0 ? ['', 'Crews', ...crews.map((crew) => `  ${summary(crew)}`)] : []),
    ]
  if (crews.length === 0) return ['', 'The plan has no job for this break.']
  return crews.flatMap((crew) => titled(summary(crew), crewSheet(scenario, crew, timetable, format)))
}

function onTimeLines(scenario: Scenario, { onTime }: Plan, format: Format): string[] {
  const { margin = 0, limits } = scenario
  const sentences = [
    onTime !== undefined && `On time: ${onTimeFigure(onTime, format)} ${onTimeCaption(scenario, format)}.`,
    margin > 0 && limits.time !== undefined && `The plan leaves a margin of ${format.hours(margin)}.`,
  ].filter(Boolean)
  return sentences.length > 0 ? [sentences.join(' ')] : []
}

function planLines(scenario: Scenario, plan: Plan, format: Format): string[] {
  const trains = trainNotes(scenario, plan, format)
  const scores = Object.entries({ Shortfall: plan.shortfall, Satisfaction: plan.satisfaction }).flatMap(
    ([name, value]) => (value === undefined ? [] : ` ${name} ${format.significant(value)}.`),
  )
  return [
    headline(plan, scenario.limits, format),
    ...onTimeLines(scenario, plan, format),
    `Goal: ${goalTitle(scenario.goal)}. ${proofLabel(plan, format)}.${scores.join('')}`,
    ...workLines(scenario, plan, format),
    ...titled(THREATS_TITLE, threatsSheet(plan, format)),
    ...(trains.length > 0 ? ['', TRAINS_TITLE, ...trains.map(({ text }) => `  ${text}`)] : []),
    ...titled('Parts to draw', partsSheet(scenario, plan, format)),
    ...titled('Stays failed', failedSheet(plan, format)),
  ]
}

const noPlanLines = (scenario: Scenario, { status, reason, remedies }: NoPlan, format: Format): string[] => [
  `${status === 'infeasible' ? 'No plan is possible' : 'No plan was found'}. ${reasonInWords({ reason, remedies }, scenario, format)}`,
  ...(remedies.length > 0 ? ['', 'What would give a plan'] : []),
  ...remedies.map((remedy) => `  ${remedyLabel(remedy, format)}`),
]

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
  const result = await search('plan', { scenario, seconds })
  const printed = await writeOutputs(
    invocation,
    isPlan(result) &&
      (async (as, printing) => {
        const { printPlan } = await import('../../exchange/printouts')
        return printPlan(as, { scenario, plan: result, ...extras }, printing, (input) =>
          search('curve', input),
        )
      }),
  )
  return {
    result: {
      ...(isFleet(scenario) && isPlan(result) ? fleetResultOf(scenario, result) : result),
      ...(margin && { margin }),
    },
    lines: () => [
      ...(scenario.name ? [scenario.name] : []),
      ...(isPlan(result) ? planLines(scenario, result, format) : noPlanLines(scenario, result, format)),
      ...(margin
        ? ['', ...marginInWords(margin, format), ...marginJobsInWords(margin, scenario, format)]
        : []),
    ],
    warnings: [...warnings, ...printed],
    exit: exitFor(result.status),
  }
}
