import type { Content } from 'pdfmake/interfaces'
import type { Curve, Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { keyOfTask, partsToDraw, tasksOf, workByCrew, type CrewWork } from '@shared/planning/jobs'
import { crewSheet, crewSummary, failedSheet, partsSheet, tasksInOrder } from '@shared/planning/sheets'
import { counted, proofLabel } from '@shared/planning/wording'
import { goalTitle } from '@shared/text/goals'
import type { Written } from '../files'
import { blanks, masthead, muted, section, tiles, type Tile } from './blocks'
import { writePdf } from './document'
import { gantt } from './gantt'
import { jobCards, type IsDone } from './job-cards'
import { lineChart } from './line-chart'
import { paperFor, type Paper, type Printing } from './paper'
import { table } from './table'

export interface WorkOrder {
  scenario: Scenario
  plan: Plan
  budgetCurve?: Curve
  /** The `keyOfTask` of each task that is done already. */
  done: Set<string>
}

function headlineTiles({ format }: Paper, { scenario: { limits }, plan }: WorkOrder): Tile[] {
  const against = (
    used: number,
    limit: number | undefined,
    note: (limit: number) => string,
  ): Omit<Tile, 'label' | 'figure'> =>
    limit === undefined
      ? { note: 'no limit set' }
      : { note: note(limit), share: limit > 0 ? used / limit : 0 }
  const floor = limits.reliability === undefined ? '' : `; floor ${format.chance(limits.reliability)}`
  return [
    {
      label: 'Chance to finish the next mission',
      figure: format.chance(plan.reliability),
      note: `${format.chance(plan.before)} with no work${floor}`,
      share: plan.reliability,
    },
    {
      label: 'Cost',
      figure: format.money(plan.cost),
      ...against(plan.cost, limits.cost, (limit) => `of a budget of ${format.money(limit)}`),
    },
    {
      label: 'Time',
      figure: format.hours(plan.time),
      ...against(plan.time, limits.time, (limit) => `of ${format.hours(limit)} allowed`),
    },
  ]
}

function signOff({ width }: Paper): Content {
  const lines = ['Approved by', 'Returned to service by'].map((role) =>
    blanks(width, [
      [role, 0.4],
      ['Signature', 0.38],
      ['Date and time', 0.22],
    ]),
  )
  return section('Sign-off', '', ...lines)
}

/** The signatures keep the last section with them, so that nobody signs an empty page. */
function staysFailedAndSignOff(paper: Paper, plan: Plan): Content {
  const failed = failedSheet(plan, paper.format)
  const [title, below] = ['Stays failed', signOff(paper)]
  return failed.rows.length > 0
    ? table(paper.width, failed, { title, note: 'Not to be worked on in this break', below })
    : section(title, '', muted('Nothing: every component works after this break.'), below)
}

function workTables(
  { width, format }: Paper,
  { scenario, plan }: WorkOrder,
  crews: CrewWork[],
  isDone: IsDone,
): Content[] {
  const parts = partsSheet(scenario, plan, format)
  const toDraw = new Set(tasksOf(plan).map((task) => !isDone(task) && task.job?.part))
  const drawn = partsToDraw(scenario, plan).map(({ part }) => !toDraw.has(part))
  return [
    crews.length === 0 ? section('Jobs', '', muted('The plan has no job for this break.')) : [],
    ...crews.map((crew) =>
      table(width, crewSheet(crew, format), {
        title: `Jobs: ${crew.label}`,
        note: crewSummary(crew, format),
        ticks: tasksInOrder(crew).map(isDone),
      }),
    ),
    parts.rows.length > 0 ? table(width, parts, { title: 'Parts to draw', ticks: drawn }) : [],
  ]
}

function budgetChart({ width, format }: Paper, { plan, budgetCurve }: WorkOrder): Content {
  if (!budgetCurve || budgetCurve.points.length < 2) return []
  const chart = lineChart(width, 170, {
    x: { title: 'Budget', spell: format.money },
    y: { title: 'Chance to finish the next mission', spell: format.percent },
    points: budgetCurve.points.map(({ cost, reliability }) => ({ x: cost, y: reliability })),
    stepped: true,
    marks: [{ x: plan.cost, y: plan.reliability, label: 'This plan' }],
  })
  const best = budgetCurve.status === 'optimal' ? 'The most reliable plan' : 'The best plan found'
  return section('What a budget buys', `${best} for each budget, within the other limits`, chart)
}

export function workOrderPdf(order: WorkOrder, printing: Printing): Promise<Written> {
  const { scenario, plan } = order
  const paper = paperFor(printing)
  const { format } = paper
  const system = scenario.name.trim() || 'Unnamed system'
  const crews = workByCrew(scenario, plan)
  const isDone: IsDone = (task) => order.done.has(keyOfTask(task))
  const jobs = crews.flatMap((crew) => crew.jobs)
  const progress = `${format.number(jobs.filter(isDone).length)} of ${counted(jobs.length, 'job', format)} done`
  const facts = [
    `Goal: ${goalTitle(scenario.goal)}`,
    ...(scenario.missionLength === undefined
      ? []
      : [`Next mission: ${format.usage(scenario.missionLength)}`]),
    proofLabel(plan, format),
    ...(order.done.size > 0 ? [`As planned before the work; ${progress}`] : []),
  ]
  const people = crews.flatMap((crew) => crew.people)
  const schedule = plan.time > 0 ? gantt(paper, people, scenario.limits.time) : []
  const charts = [...schedule, budgetChart(paper, order)]
  return writePdf(paper, `Work order: ${system}`, [
    masthead(paper, 'Work order', system, facts),
    tiles(paper, headlineTiles(paper, order)),
    ...workTables(paper, order, crews, isDone),
    staysFailedAndSignOff(paper, plan),
    // The cards are cut out, so they never share a page with the signatures.
    crews.length > 0
      ? { stack: [...charts, ...jobCards(paper, system, crews, isDone)], pageBreak: 'before' }
      : charts,
  ])
}
