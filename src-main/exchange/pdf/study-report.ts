import type { Content } from 'pdfmake/interfaces'
import { proofLabel } from '@shared/planning/wording'
import { costCurve } from '@shared/studies/operating-point'
import type { OperatingPoint, RatesResult, RatesStudy } from '@shared/studies/rates'
import type { BestDesign, BudgetCurve, RedundancyStudy } from '@shared/studies/redundancy'
import { ownDesign } from '@shared/studies/score-design'
import { designSheet, figuresSheet, makesSheet, ratesSheet } from '@shared/studies/sheets'
import { STUDY_NAMES, studyTitle } from '@shared/studies/study'
import {
  ninesOf,
  ownVerdict,
  ratesFacts,
  ratesNotes,
  redundancyFacts,
  spellAvailability,
  spellDowntime,
  spellNines,
} from '@shared/studies/wording'
import type { Written } from '../files'
import { masthead, section, tiles } from './blocks'
import { designDiagram } from './design-diagram'
import { writePdf } from './document'
import { lineChart } from './line-chart'
import { INK, paperFor, type Paper, type Printing } from './paper'
import { table } from './table'

const paragraph = (text: string): Content => ({ text, marginTop: 10 })

function availabilityChart({ width, format }: Paper, best: BestDesign, curve: BudgetCurve): Content {
  if (curve.length < 2) return []
  const chart = lineChart(width, 180, {
    x: { title: 'Budget', spell: format.money },
    y: { title: 'Availability', spell: (nines) => spellNines(nines, format) },
    points: curve.map(({ cost, availability }) => ({ x: cost, y: ninesOf(availability) })),
    stepped: true,
    marks: [{ x: best.cost, y: ninesOf(best.availability), label: 'Best design' }],
  })
  return section(
    'Availability against budget',
    'The best design at a spread of budgets, within the other limits',
    chart,
  )
}

export function redundancyPdf(
  study: RedundancyStudy,
  best: BestDesign,
  curve: BudgetCurve,
  printing: Printing,
): Promise<Written> {
  const paper = paperFor(printing)
  const { width, format } = paper
  const own = ownDesign(study)
  const budget = study.limits.cost
  return writePdf(paper, studyTitle(study), [
    masthead(paper, STUDY_NAMES.redundancy, studyTitle(study), [
      ...redundancyFacts(study, format),
      proofLabel(best, format),
    ]),
    tiles(paper, [
      {
        label: 'Availability',
        figure: spellAvailability(best.availability, format),
        note: 'of the whole system',
      },
      {
        label: 'Down a year',
        figure: spellDowntime(best.availability, format),
        note: 'running round the clock',
      },
      {
        label: 'Cost',
        figure: format.money(best.cost),
        note: budget === undefined ? 'no limit set' : `of a budget of ${format.money(budget)}`,
      },
    ]),
    ...designDiagram(paper, study, best),
    table(width, designSheet(study, best, format), { title: 'Best design' }),
    table(width, figuresSheet(study, best, format), { title: 'Against the limits' }),
    own
      ? [
          paragraph(ownVerdict(study, own, best, format)),
          table(width, designSheet(study, own, format), { title: 'Your design' }),
        ]
      : [],
    availabilityChart(paper, best, curve),
    table(width, makesSheet(study, format), { title: 'Makes on offer', note: 'Figures are for one unit' }),
  ])
}

export function ratesPdf(study: RatesStudy, result: RatesResult, printing: Printing): Promise<Written> {
  const paper = paperFor(printing)
  const { width, format } = paper
  const curve = costCurve(study, result)
  const chart = (
    title: string,
    of: (point: OperatingPoint) => number,
    spell: (x: number) => string,
  ): Content => {
    const place = (point: OperatingPoint): { x: number; y: number } => ({ x: of(point), y: point.cost })
    const drawn = lineChart(width, 190, {
      x: { title, spell },
      y: { title: 'Total cost', spell: format.money },
      points: curve.map(place),
      marks: result.rows.map(place),
    })
    return section(`Cost against ${title.toLowerCase()}`, 'Dots mark the answers to the targets', drawn)
  }
  return writePdf(paper, studyTitle(study), [
    masthead(paper, STUDY_NAMES.rates, studyTitle(study), ratesFacts(study, format)),
    ...ratesNotes(result, format).map((text): Content => ({
      text,
      bold: true,
      color: INK.accent,
      marginBottom: 4,
    })),
    table(width, ratesSheet(result, format), { title: 'Best rates for each target', fontSize: 8 }),
    chart('Availability', ({ availability }) => availability, format.percent),
    chart('Failure rate', ({ failureRate }) => failureRate, format.significant),
  ])
}
