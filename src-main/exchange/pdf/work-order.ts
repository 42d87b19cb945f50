// A work order on paper. The order itself comes first, and with some ten jobs takes one page.
import type { Content } from 'pdfmake/interfaces'
import type { Curve } from '@shared/model/plan'
import type { OutcomeLine } from '@shared/orders/outcome-lines'
import { orderTitle } from '@shared/orders/work-order'
import { linesOfWork, partsOf, partsToDraw, peopleLabel } from '@shared/planning/jobs'
import { marginLabel, onTimeFigure, THREATS_TITLE, threatsIn } from '@shared/planning/on-time-wording'
import { progressOfPlan } from '@shared/planning/progress'
import { failedSheet, activitySheet } from '@shared/planning/sheets'
import { timetableOf } from '@shared/planning/timetable'
import { trainNotes, TRAINS_TITLE } from '@shared/planning/trains'
import { alsoNeedsInWords, proofLabel } from '@shared/planning/wording'
import { activitiesOf, isOpenAlready, keyOfActivity } from '@shared/schedule/activities'
import type { OutlineLine } from '@shared/schedule/outline'
import type { Format } from '@shared/text/format'
import { goalTitle } from '@shared/text/goals'
import type { Written } from '../files'
import {
  blanks,
  heading,
  linesToWriteOn,
  masthead,
  section,
  SECTION_GAP,
  tickBox,
  tiles,
  type Tile,
} from './blocks'
import { writePdf } from './document'
import { gantt } from './gantt'
import { jobCards } from './job-cards'
import { lineChart } from './line-chart'
import { instructionsFor, linesOf, timeInto, type PrintedOrder } from './order-content'
import { onPages, type Section } from './pages'
import { INK, paperFor, type Paper, type Printing } from './paper'
import { plantDiagram } from './plant-diagram'
import { table } from './table'

const LEAST_ROOM_FOR_FINDINGS = 20
const CHART_HEIGHT = 230

function headlineTiles({ format }: Paper, { scenario, plan }: PrintedOrder): Tile[] {
  const { limits } = scenario
  const margin = marginLabel(scenario, format)
  const against = (limit: number | undefined, note: (limit: number) => string): string =>
    limit === undefined ? 'no limit set' : note(limit)
  const floor = limits.reliability === undefined ? '' : `; floor ${format.percent(limits.reliability)}`
  const [chance, before] = format.chances([plan.reliability, plan.before])
  return [
    {
      label: plan.onTime === undefined ? 'Chance to finish the next mission' : 'Chance to finish the mission',
      figure: chance,
      note: `${before} with no work${floor}`,
    },
    {
      label: 'Cost',
      figure: format.money(plan.cost),
      note: against(limits.cost, (limit) => `of a budget of ${format.money(limit)}`),
    },
    {
      label: 'Elapsed time',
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

/** A copy that nobody should work to says so first. */
function kindOf({ format }: Paper, { issued }: PrintedOrder): string {
  if (!issued) return 'Work order · not issued'
  const { number, revision, revisions, state, endedAt = '' } = issued
  const standing =
    revision < revisions
      ? ` · replaced by revision ${revisions}`
      : state === 'open'
        ? ''
        : ` · ${state} ${format.date(endedAt)}`
  return `Work order ${number} · revision ${revision}${standing}`
}

function factsOf({ format }: Paper, { scenario, plan, startsAt, done = [] }: PrintedOrder): string[] {
  return [
    startsAt && `Starts ${format.dateTime(startsAt)}`,
    scenario.missionLength !== undefined && `Next mission: ${format.usage(scenario.missionLength)}`,
    `Goal: ${goalTitle(scenario.goal)}`,
    proofLabel(plan, format),
    done.length > 0 && progressOfPlan(plan, new Set(done), format),
  ].filter((fact) => typeof fact === 'string')
}

const asDone = ({ name, time, cost }: OutcomeLine, format: Format): string =>
  `${name}, ${format.hours(time)}, cost ${format.money(cost)}`

function jobsSection({ width, format }: Paper, order: PrintedOrder): Section {
  const { scenario, plan } = order
  const lines = linesOfWork(scenario, plan)
  if (lines.length === 0) return { draw: () => section('Jobs', 'The plan has no job for this break.') }
  const activities = lines.map(({ activity }) => activity)
  const logged = new Map(order.outcomes?.filter(({ done }) => done).map((line) => [line.planned?.key, line]))
  function remarksOn(listed: OutlineLine): string[] {
    const { activity } = listed
    const line = logged.get(keyOfActivity(activity))
    if (line?.instead) return [`Done instead: ${asDone(line, format)}`]
    const costDiffers = line && format.money(line.cost) !== format.money(activity.cost)
    return [
      alsoNeedsInWords(listed, format),
      ...(activity.task && activity.closing ? [] : instructionsFor(order, activity)),
      costDiffers ? `Actual cost: ${format.money(line.cost)}` : '',
    ].filter(Boolean)
  }
  const sheet = activitySheet(activities, format, {
    costs: true,
    timeAt: (hours) => timeInto(order, hours, format),
    who: (activity) => peopleLabel(scenario, activity),
    // A tick logs the planned hours, so only a close-out knows the real ones.
    took: (activity) =>
      order.issued?.state === 'closed' ? logged.get(keyOfActivity(activity))?.time : undefined,
  })
  sheet.depths = lines.map(({ depth }) => depth)
  const done = new Set(order.done)
  const options = {
    ...(activities.some(({ task }) => task)
      ? { title: 'Tasks and jobs', note: 'Work stands under the task that must come first' }
      : { title: 'Jobs' }),
    fontSize: 8.5,
    ticks: activities.map((activity) => isOpenAlready(activity) || done.has(keyOfActivity(activity))),
    strong: activities.map(({ task }) => task !== undefined),
    remarks: lines.map(remarksOn),
  }
  return { rows: lines.length, draw: (piece) => table(width, sheet, { ...options, piece }) }
}

/** Short lines under a heading, which may be cut between any two. */
const listSection = (title: string, note: string, lines: (() => Content)[]): Section => ({
  rows: lines.length,
  draw: ({ from, to, mark }) => ({
    stack: [
      heading(title, note),
      ...lines
        .slice(from, to)
        .map((line, at) => ({ stack: [line()], marginTop: 4, ...(mark && { id: mark(from + at) }) })),
    ],
    marginTop: SECTION_GAP,
  }),
})

function otherWorkSection({ width, format }: Paper, { plan, outcomes = [] }: PrintedOrder): Section[] {
  const openAbove = new Set(plan.tasks?.flatMap(({ name, open }) => (open ? name : [])))
  const lines = outcomes
    .filter(({ planned, step }) => !planned && !(step && !step.closing && openAbove.has(step.name)))
    .map((line) => (): Content => ({ columns: [{ text: asDone(line, format), width }] }))
  return lines.length > 0 ? [listSection('Also done', 'Not among the jobs above', lines)] : []
}

const PARTS_ABREAST = 2

function partsSection(
  { width, format }: Paper,
  { scenario, plan, done, partNumbers }: PrintedOrder,
): Section[] {
  const ticked = new Set(done)
  const toDo = activitiesOf(plan).filter((activity) => !ticked.has(keyOfActivity(activity)))
  const toDraw = partsOf(toDo.map(({ job }) => job))
  const parts = partsToDraw(scenario, plan)
  const lines = Array.from({ length: Math.ceil(parts.length / PARTS_ABREAST) }, (_, row) => (): Content => ({
    columns: parts.slice(row * PARTS_ABREAST, (row + 1) * PARTS_ABREAST).flatMap(({ part, quantity }) => [
      { stack: [tickBox(!toDraw.has(part))], width: 20 },
      {
        text: [
          { text: `${format.number(quantity)} × ${part}` },
          { text: `  ${partNumbers?.get(part) ?? ''}`, color: INK.muted },
        ],
        width: width / PARTS_ABREAST - 20,
      },
    ]),
  }))
  return parts.length > 0 ? [listSection('Parts to draw', '', lines)] : []
}

function trainsSection({ width, format }: Paper, { scenario, plan }: PrintedOrder): Section[] {
  const lines = trainNotes(scenario, plan, format).map(({ text }) => (): Content => ({
    columns: [{ text, width }],
  }))
  return lines.length > 0 ? [listSection(TRAINS_TITLE, '', lines)] : []
}

function threatsSection({ width, format }: Paper, { plan }: PrintedOrder): Section[] {
  const lines = threatsIn(plan, format).map(({ name, onTime }) => (): Content => ({
    columns: [{ text: `${name}: ${onTime}`, width }],
  }))
  const note = 'With the chance to end on time if it keeps to its hours'
  return lines.length > 0 ? [listSection(THREATS_TITLE, note, lines)] : []
}

function failedSection({ width, format }: Paper, { plan }: PrintedOrder): Section[] {
  const lines = failedSheet(plan, format).rows.map(([subsystem, tags]) => (): Content => ({
    columns: [{ text: `${subsystem}: ${tags}`, width }],
  }))
  return lines.length > 0 ? [listSection('Stays failed', 'Not to be worked on in this break', lines)] : []
}

function closingSection({ width, height }: Paper, { issued }: PrintedOrder): Section {
  const signatures = (): Content[] =>
    ['Approved by', 'Returned to service by'].map((role) =>
      blanks(width, [
        [role, 0.4],
        ['Signature', 0.38],
        ['Date and time', 0.22],
      ]),
    )
  const written = (): Content[] =>
    linesOf(issued?.findings).map((text) => ({ columns: [{ text, width }], marginTop: 4 }))
  return {
    stretch: height,
    draw: ({ spare }) => ({
      stack: [
        heading('Findings'),
        written(),
        linesToWriteOn(width, LEAST_ROOM_FOR_FINDINGS + spare),
        signatures(),
      ],
      marginTop: SECTION_GAP,
    }),
  }
}

function budgetChart({ width, format }: Paper, { plan }: PrintedOrder, curve: Curve | undefined): Section[] {
  if (!curve || curve.points.length < 2) return []
  const chart = (height: number): Content =>
    lineChart(width, height, {
      x: { title: 'Budget', spell: format.money },
      y: { title: 'Chance to finish the next mission', spell: format.percent },
      points: curve.points.map(({ cost, reliability }) => ({ x: cost, y: reliability })),
      stepped: true,
      marks: [{ x: plan.cost, y: plan.reliability, label: 'This plan' }],
    })
  const note = `${curve.status === 'optimal' ? 'The most reliable plan' : 'The best plan found'} for each budget, within the other limits`
  return [
    {
      stretch: CHART_HEIGHT,
      draw: ({ spare }) => section('What a budget buys', note, chart(CHART_HEIGHT + spare)),
    },
  ]
}

export async function workOrderPdf(
  order: PrintedOrder,
  budgetCurve: Curve | undefined,
  printing: Printing,
): Promise<Written> {
  const { scenario, plan, issued } = order
  const paper = paperFor(printing)
  const system = scenario.name.trim() || 'Unnamed system'
  const title = `${issued ? orderTitle(issued) : 'Work order'}: ${system}`
  const timetable = timetableOf(scenario, plan)
  const timeAt = (hours: number): string => timeInto(order, hours, paper.format)
  const head: Section = {
    draw: () => [
      masthead(paper, kindOf(paper, order), system, factsOf(paper, order)),
      tiles(paper, headlineTiles(paper, order)),
    ],
  }
  const pages = await onPages(
    paper,
    [
      head,
      jobsSection(paper, order),
      ...otherWorkSection(paper, order),
      ...partsSection(paper, order),
      ...trainsSection(paper, order),
      ...failedSection(paper, order),
      closingSection(paper, order),
    ],
    // The cards are cut out, so they never share a page with the signatures.
    [
      ...(order.diagram ? [plantDiagram(paper, order)] : []),
      ...(order.jobCards && plan.time > 0 ? gantt(paper, timetable, scenario, timeAt) : []),
      ...(order.jobCards ? threatsSection(paper, order) : []),
      ...budgetChart(paper, order, budgetCurve),
      ...(order.jobCards ? jobCards(paper, order, title, timetable) : []),
    ],
  )
  return writePdf(paper, title, pages)
}
