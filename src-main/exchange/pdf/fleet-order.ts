// A fleet's plan on paper: a summary for whoever runs the break, and then a work order for each machine that has work.
import { machinePlan, machineScenario, type FleetScenario } from '@shared/fleets/joining'
import { inMachine, spansOf } from '@shared/model/fleet'
import { workByMachine } from '@shared/planning/machines'
import { machinesSheet } from '@shared/planning/sheets'
import { timetableOf } from '@shared/planning/timetable'
import {
  activitiesOf,
  keyOfActivity,
  keyOfRef,
  refOf,
  type PlacedActivity,
} from '@shared/schedule/activities'
import type { Sheet } from '@shared/text/sheet'
import type { Written } from '../files'
import { budgetChart, type BudgetChart } from './budget-chart'
import { writePdf } from './document'
import { gantt } from './gantt'
import { jobCards } from './job-cards'
import { listSection, partsSection, threatsSection } from './lists'
import { linesOf, type PrintedOrder } from './order-content'
import { headSection, titleOf } from './order-head'
import { bound, pagesOf, type Section } from './pages'
import { paperFor, type Paper, type Printing } from './paper'
import { plantDiagram } from './plant-diagram'
import { table } from './table'
import { orderSections } from './work-order'

type PrintedFleet = PrintedOrder & { scenario: FleetScenario }

/** One machine's share of a plan that is not issued. */
function shareOf({ scenario, plan, startsAt, done }: PrintedFleet, index: number): PrintedOrder {
  const share = machinePlan(scenario, plan, index)
  const [first] = spansOf(scenario.fleet)[index].subsystems
  const ticked = new Set(done)
  function isDone(activity: PlacedActivity): boolean {
    const ref = refOf(activity)
    const inFleet =
      'task' in ref
        ? { ...ref, task: inMachine(scenario.fleet.machines[index].name, ref.task) }
        : { ...ref, subsystem: first + ref.subsystem }
    return ticked.has(keyOfRef(inFleet))
  }
  return {
    scenario: machineScenario(scenario, index),
    plan: share,
    startsAt,
    done: activitiesOf(share).filter(isDone).map(keyOfActivity),
    partOf: { fleet: scenario.name.trim() || 'its fleet' },
  }
}

function workOrdersOf(order: PrintedFleet): PrintedOrder[] {
  const { scenario, plan, machines, partNumbers } = order
  const orders = workByMachine(scenario, plan).flatMap(({ name, activities }, index): PrintedOrder | [] =>
    machines ? (machines.get(name) ?? []) : activities.length > 0 ? shareOf(order, index) : [],
  )
  return orders.map((each) => ({ ...each, partNumbers }))
}

function withOrderNumbers(sheet: Sheet, { scenario, machines }: PrintedFleet): Sheet {
  if (!machines) return sheet
  const numberAt = (index: number): string =>
    String(machines.get(scenario.fleet.machines[index].name)?.issued.number ?? '')
  return {
    head: [...sheet.head, 'Work order'],
    alignment: `${sheet.alignment}r`,
    rows: sheet.rows.map((row, index) => [...row, numberAt(index)]),
  }
}

function machinesSection({ width, format }: Paper, order: PrintedFleet): Section {
  const { scenario, plan } = order
  const sheet = withOrderNumbers(machinesSheet(scenario, plan, format), order)
  const anyHeld = plan.fleet?.machines.some(({ sent }) => !sent)
  const note = anyHeld ? 'One that is held gets no work, and does not go out' : ''
  return {
    rows: sheet.rows.length,
    draw: (piece) => table(width, sheet, { title: 'Machines', note, fontSize: 8.5, piece }),
  }
}

function findingsSection({ width }: Paper, { issued }: PrintedFleet): Section[] {
  const lines = linesOf(issued?.findings).map((text) => () => ({ columns: [{ text, width }] }))
  return lines.length > 0 ? [listSection('Findings', '', lines)] : []
}

export async function fleetOrderPdf(
  order: PrintedFleet,
  chart: BudgetChart | undefined,
  printing: Printing,
): Promise<Written> {
  const paper = paperFor(printing)
  const title = titleOf(order)
  const timetable = timetableOf(order.scenario, order.plan)
  const summary = [
    headSection(paper, order),
    machinesSection(paper, order),
    ...partsSection(paper, order),
    ...gantt(paper, order, timetable),
    ...threatsSection(paper, order),
    ...findingsSection(paper, order),
    ...budgetChart(paper, order, chart),
  ]
  // The pile is handed out machine by machine, so every page says whose it is.
  const runs = [
    { title, sections: summary },
    ...workOrdersOf(order).map((each) => ({
      title: titleOf(each),
      sections: orderSections(
        paper,
        each,
        order.diagram ? [{ ...plantDiagram(paper, each), staysWhole: true }] : [],
      ),
    })),
    { title, sections: order.jobCards ? jobCards(paper, order, title, timetable) : [] },
  ]
  const pages = await pagesOf(
    paper,
    runs.map(({ sections }) => sections),
  )
  const pageTitles = runs.flatMap((run, index) => pages[index].map(() => run.title))
  return writePdf(paper, title, bound(pages.flat()), pageTitles)
}
