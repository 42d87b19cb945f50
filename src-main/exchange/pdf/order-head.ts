// How a work order and a fleet's summary begin: what the paper is, and the plan's figures.
import type { Content } from 'pdfmake/interfaces'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { orderTitle } from '@shared/orders/work-order'
import { heldMachines } from '@shared/planning/machines'
import { marginLabel, onTimeFigure } from '@shared/planning/on-time-wording'
import { progressOfPlan } from '@shared/planning/progress'
import { expectedCostOf, expectedMoney, hasFailureCost, riskOf } from '@shared/planning/value'
import { chanceInWords, proofLabel } from '@shared/planning/wording'
import type { Format } from '@shared/text/format'
import { goalTitle } from '@shared/text/goals'
import { masthead, tiles, type Tile } from './blocks'
import { DASHED, drawing, shape } from './drawing'
import type { PrintedOrder } from './order-content'
import type { Section } from './pages'
import { INK, type Paper } from './paper'

const nameOf = ({ name, fleet }: Scenario): string => name.trim() || `Unnamed ${fleet ? 'fleet' : 'system'}`

const kindOf = ({ fleet }: Scenario): string => (fleet ? 'Fleet order' : 'Work order')

export const titleOf = ({ scenario, issued }: PrintedOrder): string =>
  `${issued ? orderTitle(issued) : kindOf(scenario)}: ${nameOf(scenario)}`

/** A copy that nobody should work to says so first. */
function standingOf({ scenario, issued }: PrintedOrder, format: Format): string {
  if (!issued) return `${kindOf(scenario)} · not issued`
  const { number, revision, revisions, state, endedAt = '' } = issued
  const standing =
    revision < revisions
      ? ` · replaced by revision ${revisions}`
      : state === 'open'
        ? ''
        : ` · ${state} ${format.date(endedAt)}`
  return `${kindOf(scenario)} ${number} · revision ${revision}${standing}`
}

/** The goal and the proof of a machine's share are the fleet's, and stand on its summary. */
function factsOf({ scenario, plan, startsAt, done = [], partOf }: PrintedOrder, format: Format): string[] {
  return [
    startsAt && `Starts ${format.dateTime(startsAt)}`,
    scenario.missionLength !== undefined && `Next mission: ${format.usage(scenario.missionLength)}`,
    ...(partOf
      ? [`Planned with ${partOf.fleet}${partOf.order ? `, fleet order ${partOf.order}` : ''}`]
      : [`Goal: ${goalTitle(scenario.goal)}`, proofLabel(plan, format)]),
    done.length > 0 && progressOfPlan(plan, new Set(done), format),
  ].filter((fact) => typeof fact === 'string')
}

function outcomeTile({ scenario: { fleet, limits }, plan }: PrintedOrder, format: Format): Tile {
  if (fleet) {
    const [figure, note] = chanceInWords(plan, format, fleet)
    return { label: 'Machines', figure, note }
  }
  const floor = limits.reliability === undefined ? '' : `; floor ${format.percent(limits.reliability)}`
  const [chance, before] = format.chances([plan.reliability, plan.before])
  return {
    label: plan.onTime === undefined ? 'Chance to finish the next mission' : 'Chance to finish the mission',
    figure: chance,
    note: `${before} with no work${floor}`,
  }
}

function headlineTiles(order: PrintedOrder, format: Format): Tile[] {
  const { scenario, plan, partOf } = order
  const { limits } = scenario
  const margin = marginLabel(scenario, format)
  const against = (limit: number | undefined, note: (limit: number) => string): string =>
    limit === undefined ? 'no limit set' : note(limit)
  return [
    outcomeTile(order, format),
    {
      label: 'Cost',
      figure: format.money(plan.cost),
      note: against(
        limits.cost,
        (limit) => `of ${partOf ? 'the fleet’s' : 'a'} budget of ${format.money(limit)}`,
      ),
    },
    {
      label: partOf ? 'Ready after' : 'Elapsed time',
      figure: format.hours(plan.time),
      note: against(
        limits.time,
        (limit) => `of ${format.hours(limit)} ${margin ? `with ${margin}` : 'allowed'}`,
      ),
    },
    ...(plan.onTime === undefined
      ? []
      : [{ label: 'Chance to end on time', figure: onTimeFigure(plan.onTime, format), note: 'an estimate' }]),
  ]
}

const BAR_HEIGHT = 8

/** The expected cost as one bar. The risk is dashed, so that it is told from the work without colour. */
function workAndRisk({ width, format }: Paper, plan: Plan): Content {
  const risk = riskOf(plan)
  const riskName =
    heldMachines(plan).length > 0
      ? 'Risk, with held machines'
      : plan.fleet
        ? 'Risk of failed missions'
        : 'Risk of a failed mission'
  const split = (width - 1) * (plan.cost / (plan.cost + risk || 1))
  const part = (from: number, to: number, style: object): string =>
    to > from ? shape('rect', { x: from + 0.5, y: 0.5, width: to - from, height: BAR_HEIGHT, ...style }) : ''
  return {
    stack: [
      {
        columns: [
          { text: `Work ${format.money(plan.cost)}` },
          { text: `Expected cost ${expectedCostOf(plan, format)}`, bold: true, alignment: 'center' },
          { text: `${riskName} ${expectedMoney(risk, format)}`, alignment: 'right' },
        ],
        marginBottom: 3,
      },
      drawing(width, BAR_HEIGHT + 1, [
        part(split, risk > 0 ? width - 1 : split, { fill: INK.wash, stroke: INK.strongRule, ...DASHED }),
        part(0, split, { fill: INK.accent, stroke: INK.accent }),
      ]),
    ],
    marginTop: 10,
  }
}

export function headSection(paper: Paper, order: PrintedOrder): Section {
  const { scenario, plan, partOf } = order
  const { format } = paper
  return {
    draw: () => [
      masthead(paper, standingOf(order, format), nameOf(scenario), factsOf(order, format)),
      tiles(paper, headlineTiles(order, format)),
      hasFailureCost(scenario) && !partOf ? workAndRisk(paper, plan) : [],
    ],
  }
}
