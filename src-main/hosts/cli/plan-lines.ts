// A plan, or why there is none, as the terminal shows it.
import type { NoPlan, Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { JOB_VALUES_TITLE, jobValuesSheet } from '@shared/planning/job-values'
import { workByCrew, type CrewWork } from '@shared/planning/jobs'
import { reasonInWords } from '@shared/planning/no-plan'
import { onTimeCaption, onTimeFigure, THREATS_TITLE, threatsSheet } from '@shared/planning/on-time-wording'
import {
  crewSheet,
  crewSummary,
  failedSheet,
  machinesSheet,
  outlineSheet,
  partsSheet,
} from '@shared/planning/sheets'
import { timetableOf } from '@shared/planning/timetable'
import { trainNotes, TRAINS_TITLE } from '@shared/planning/trains'
import { workAndRiskInWords } from '@shared/planning/value'
import { headline, proofLabel, remedyLabel, workCounted } from '@shared/planning/wording'
import { activitiesOf } from '@shared/schedule/activities'
import type { Format } from '@shared/text/format'
import { goalTitle } from '@shared/text/goals'
import type { Advice } from './advice'
import { titled } from './columns'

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

export function planLines(scenario: Scenario, plan: Plan, advice: Advice, format: Format): string[] {
  const trains = trainNotes(scenario, plan, format)
  const scores = Object.entries({ Shortfall: plan.shortfall, Satisfaction: plan.satisfaction }).flatMap(
    ([name, value]) => (value === undefined ? [] : ` ${name} ${format.significant(value)}.`),
  )
  return [
    headline(plan, scenario.limits, format, scenario.fleet),
    ...[workAndRiskInWords(scenario, plan, format)].filter(Boolean),
    ...onTimeLines(scenario, plan, format),
    `Goal: ${goalTitle(scenario.goal)}. ${proofLabel(plan, format)}.${scores.join('')}`,
    ...advice.range,
    ...titled('Machines', machinesSheet(scenario, plan, format)),
    ...advice.held,
    ...workLines(scenario, plan, format),
    ...titled(JOB_VALUES_TITLE, jobValuesSheet(scenario, plan, format)),
    ...titled(THREATS_TITLE, threatsSheet(plan, format)),
    ...(trains.length > 0 ? ['', TRAINS_TITLE, ...trains.map(({ text }) => `  ${text}`)] : []),
    ...titled('Parts to draw', partsSheet(scenario, plan, format)),
    ...titled('Stays failed', failedSheet(plan, format)),
  ]
}

export const noPlanLines = (
  scenario: Scenario,
  { status, reason, remedies }: NoPlan,
  format: Format,
): string[] => [
  `${status === 'infeasible' ? 'No plan is possible' : 'No plan was found'}. ${reasonInWords({ reason, remedies }, scenario, format)}`,
  ...(remedies.length > 0 ? ['', 'What would give a plan'] : []),
  ...remedies.map((remedy) => `  ${remedyLabel(remedy, format)}`),
]
