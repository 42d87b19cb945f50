import type { RatesResult } from '@shared/studies/rates'
import { MEASURES, type Design, type RedundancyStudy } from '@shared/studies/redundancy'
import { ownDesign, resourcesIn, unitsIn, useOf } from '@shared/studies/score-design'
import { hoursDownAYear, MEASURE_NAMES, unitsLabel } from '@shared/studies/wording'
import { writeCsv, type Cell } from './write'

function designRows(study: RedundancyStudy, design: Design, label: string): Cell[][] {
  const uptime = ({ availability }: { availability: number }): Cell[] => [
    availability,
    hoursDownAYear(availability),
  ]
  const units = design.subsystems.reduce((sum, choice) => sum + unitsIn(choice), 0)
  return [
    ...design.subsystems.map((choice, index) => [
      label,
      choice.name,
      unitsIn(choice),
      unitsLabel(study.subsystems[index], choice).replaceAll('\u00a0', ' '),
      choice.resources,
      ...uptime(choice),
      ...useOf(study, study.subsystems[index], choice),
    ]),
    [
      label,
      'Whole system',
      units,
      '',
      resourcesIn(design),
      ...uptime(design),
      ...MEASURES.map((measure) => design[measure]),
    ],
  ]
}

export function redundancyCsv(study: RedundancyStudy, best: Design, locale: string): Buffer {
  const own = ownDesign(study)
  const head = ['Design', 'Subsystem', 'Units', 'Makes', 'Resources (%)', 'Availability', 'Hours down a year']
  return writeCsv(
    [
      [...head, ...MEASURES.map((measure) => MEASURE_NAMES[measure])],
      ...designRows(study, best, 'Best'),
      ...(own ? designRows(study, own, 'Yours') : []),
    ],
    locale,
  )
}

export function ratesCsv({ rows }: RatesResult, locale: string): Buffer {
  const costs = ['Purchase cost', 'Repair cost', 'Downtime cost', 'Total cost']
  return writeCsv(
    [
      [
        'Target',
        'Availability',
        'Failure rate',
        'Repair rate',
        'MTBF',
        'MTTR',
        ...costs,
        'Saved by beating the target',
      ],
      ...rows.map(({ target, availability, failureRate, repairRate, mtbf, mttr, parts, cost, saving }) => [
        ...[target, availability, failureRate, repairRate, mtbf, mttr],
        ...[parts.purchase, parts.repair, parts.downtime, cost, saving],
      ]),
    ],
    locale,
  )
}
