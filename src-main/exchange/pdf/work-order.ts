// A work order on paper. The order itself comes first, and with some ten jobs takes one page.
import type { Content } from 'pdfmake/interfaces'
import type { OutcomeLine } from '@shared/orders/outcome-lines'
import { linesOfWork, peopleLabel } from '@shared/planning/jobs'
import { failedSheet, activitySheet } from '@shared/planning/sheets'
import { timetableOf } from '@shared/planning/timetable'
import { trainNotes, TRAINS_TITLE } from '@shared/planning/trains'
import { alsoNeedsInWords } from '@shared/planning/wording'
import { isOpenAlready, keyOfActivity } from '@shared/schedule/activities'
import type { OutlineLine } from '@shared/schedule/outline'
import type { Format } from '@shared/text/format'
import type { Written } from '../files'
import { blanks, heading, linesToWriteOn, section, SECTION_GAP } from './blocks'
import { budgetChart, type BudgetChart } from './budget-chart'
import { writePdf } from './document'
import { gantt } from './gantt'
import { jobCards } from './job-cards'
import { listSection, partsSection, threatsSection } from './lists'
import { instructionsFor, linesOf, timeInto, type PrintedOrder } from './order-content'
import { headSection, titleOf } from './order-head'
import { onPages, type Section } from './pages'
import { paperFor, type Paper, type Printing } from './paper'
import { plantDiagram } from './plant-diagram'
import { table } from './table'

const LEAST_ROOM_FOR_FINDINGS = 20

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

function otherWorkSection({ width, format }: Paper, { plan, outcomes = [] }: PrintedOrder): Section[] {
  const openAbove = new Set(plan.tasks?.flatMap(({ name, open }) => (open ? name : [])))
  const lines = outcomes
    .filter(({ planned, step }) => !planned && !(step && !step.closing && openAbove.has(step.name)))
    .map((line) => (): Content => ({ columns: [{ text: asDone(line, format), width }] }))
  return lines.length > 0 ? [listSection('Also done', 'Not among the jobs above', lines)] : []
}

function trainsSection({ width, format }: Paper, { scenario, plan }: PrintedOrder): Section[] {
  const lines = trainNotes(scenario, plan, format).map(({ text }) => (): Content => ({
    columns: [{ text, width }],
  }))
  return lines.length > 0 ? [listSection(TRAINS_TITLE, '', lines)] : []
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

/** The order itself, from its head to its signatures. */
export const orderSections = (
  paper: Paper,
  order: PrintedOrder,
  beforeFindings: Section[] = [],
): Section[] => [
  headSection(paper, order),
  jobsSection(paper, order),
  ...otherWorkSection(paper, order),
  ...partsSection(paper, order),
  ...trainsSection(paper, order),
  ...failedSection(paper, order),
  ...beforeFindings,
  closingSection(paper, order),
]

export async function workOrderPdf(
  order: PrintedOrder,
  chart: BudgetChart | undefined,
  printing: Printing,
): Promise<Written> {
  const paper = paperFor(printing)
  const title = titleOf(order)
  const timetable = timetableOf(order.scenario, order.plan)
  const pages = await onPages(
    paper,
    orderSections(paper, order),
    // The cards are cut out, so they never share a page with the signatures.
    [
      ...(order.diagram ? [plantDiagram(paper, order)] : []),
      ...(order.jobCards ? [...gantt(paper, order, timetable), ...threatsSection(paper, order)] : []),
      ...budgetChart(paper, order, chart),
      ...(order.jobCards ? jobCards(paper, order, title, timetable) : []),
    ],
  )
  return writePdf(paper, title, pages)
}
