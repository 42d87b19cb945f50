// A study's tables, alike on screen, on paper and in the terminal.
import type { Format } from '../text/format'
import { sheetOf, type Sheet, type SheetColumn } from '../text/sheet'
import type { RatesResult, RatesRow } from './rates'
import { ALL_RESOURCES, MEASURES, type Design, type RedundancyStudy } from './redundancy'
import { ownDesign, resourcesIn } from './score-design'
import {
  MEASURE_NAMES,
  makeName,
  spellAvailability,
  spellDowntime,
  spellMeasure,
  spellShare,
  unitsLabel,
} from './wording'

/** One thing that a design uses up. */
export interface Usage {
  name: string
  limit?: number
  of(design: Design): number
  spell(value: number): string
}

/** The measures that this study limits or uses, then the maintenance resources if they do anything. */
export function usages(study: RedundancyStudy, best: Design, format: Format): Usage[] {
  const measures = MEASURES.filter((measure) => study.limits[measure] !== undefined || best[measure] > 0).map(
    (measure): Usage => ({
      name: MEASURE_NAMES[measure],
      limit: study.limits[measure],
      of: (design) => design[measure],
      spell: (value) => spellMeasure(measure, value, format),
    }),
  )
  const resources: Usage = {
    name: 'Maintenance resources',
    limit: ALL_RESOURCES,
    of: resourcesIn,
    spell: (value) => spellShare(value, format),
  }
  return study.impact > 1 ? [...measures, resources] : measures
}

/** The headline figures against their limits, with the user's own design beside the best. */
export function figuresSheet(study: RedundancyStudy, best: Design, format: Format): Sheet {
  const own = ownDesign(study)
  const rows = [
    {
      name: 'Availability',
      limit: '',
      of: (design: Design) => spellAvailability(design.availability, format),
    },
    { name: 'Down a year', limit: '', of: (design: Design) => spellDowntime(design.availability, format) },
    ...usages(study, best, format).map(({ name, limit, of, spell }) => ({
      name,
      limit: limit === undefined ? 'none' : spell(limit),
      of: (design: Design) => spell(of(design)),
    })),
  ]
  return sheetOf(rows, [
    { title: 'Figure', words: true, cell: ({ name }) => name },
    { title: 'Best design', cell: ({ of }) => of(best) },
    own && { title: 'Your design', cell: ({ of }) => of(own) },
    { title: 'Limit', cell: ({ limit }) => limit },
  ])
}

export const designSheet = (study: RedundancyStudy, design: Design, format: Format): Sheet =>
  sheetOf(design.subsystems, [
    { title: 'Subsystem', words: true, cell: ({ name }) => name },
    { title: 'Units', words: true, cell: (choice, index) => unitsLabel(study.subsystems[index], choice) },
    study.subsystems.some(({ needed }) => needed > 1) && {
      title: 'Needed',
      cell: (_, index) => format.number(study.subsystems[index].needed),
    },
    study.impact > 1 && { title: 'Resources', cell: ({ resources }) => spellShare(resources, format) },
    { title: 'Availability', cell: ({ availability }) => spellAvailability(availability, format) },
    { title: 'Down a year', cell: ({ availability }) => spellDowntime(availability, format) },
  ])

export function ratesSheet({ rows }: RatesResult, format: Format): Sheet {
  const rate = (title: string, of: (row: RatesRow) => number): SheetColumn<RatesRow> => ({
    title,
    cell: (row) => format.significant(of(row), 5),
  })
  const money = (title: string, of: (row: RatesRow) => number): SheetColumn<RatesRow> => ({
    title,
    cell: (row) => format.money(of(row)),
  })
  return sheetOf(rows, [
    { title: 'Target', cell: ({ target }) => format.percent(target) },
    rows.some(({ setBy }) => setBy !== 'target') && {
      title: 'Availability',
      cell: ({ setBy, availability }) =>
        setBy === 'target' ? format.percent(availability) : spellAvailability(availability, format),
    },
    rate('Failure rate', (row) => row.failureRate),
    rate('Repair rate', (row) => row.repairRate),
    rate('MTBF', (row) => row.mtbf),
    rate('MTTR', (row) => row.mttr),
    money('Purchase', (row) => row.parts.purchase),
    money('Repair', (row) => row.parts.repair),
    money('Downtime', (row) => row.parts.downtime),
    money('Total cost', (row) => row.cost),
  ])
}

export function makesSheet({ subsystems }: RedundancyStudy, format: Format): Sheet {
  const rows = subsystems.flatMap((subsystem) =>
    subsystem.models.map((make, index) => ({
      ...make,
      of: subsystem.name,
      name: makeName(subsystem, index),
    })),
  )
  type Row = (typeof rows)[number]
  const ifUsed = (
    title: string,
    of: (row: Row) => number | undefined,
    spell: (value: number) => string,
  ): SheetColumn<Row> | false =>
    rows.some(of) && { title, cell: (row) => (of(row) === undefined ? '' : spell(of(row) as number)) }
  return sheetOf(rows, [
    { title: 'Subsystem', words: true, cell: ({ of }) => of },
    { title: 'Make', words: true, cell: ({ name }) => name },
    ifUsed('Reliability', (row) => row.reliability, format.percent),
    ifUsed('MTBF', (row) => row.mtbf, format.number),
    ifUsed('MTTR', (row) => row.mttr, format.number),
    ifUsed('Cost', (row) => row.cost, format.money),
    ifUsed('Weight', (row) => row.weight, format.number),
    ifUsed('Volume', (row) => row.volume, format.number),
    ifUsed('Repair cost', (row) => row.repairCost, format.money),
  ])
}
