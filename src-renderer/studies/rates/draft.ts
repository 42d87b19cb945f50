// A rates study as it is being typed, and how it is read.
import { numberText } from '@renderer/ui/number-text'
import { MISSING, Reader, type Reading, type Spelling } from '@renderer/ui/reader'
import { MAX } from '@shared/model/limits'
import { FORMAT } from '@shared/model/scenario'
import { ratesSchema, type RatesStudy } from '@shared/studies/rates'
import type { RatesInput } from '@shared/studies/study'

/** How the repairs are described. Each way keeps its own text, so that trying another loses nothing. */
export type RepairModel = 'perfect' | 'repairs' | 'alpha-beta'

export interface Target {
  id: string
  text: string
}

type Figure = 'units' | 'purchaseCost' | 'repairCost' | 'downtimeCost' | 'alpha' | 'beta'

export interface Draft extends Record<'name' | Figure, string> {
  model: RepairModel
  repairs: Record<'count' | 'lifeFactor' | 'repairFactor', string>
  targets: Target[]
}

const USUAL_TARGETS = [0.9, 0.95, 0.99]

export const newTarget = (text = ''): Target => ({ id: crypto.randomUUID(), text })

export const isBlank = ({ text }: Target): boolean => !text.trim()

export function toDraft(study: RatesInput | undefined, locale: string): Draft {
  const text = (value: number | undefined): string => numberText(value, locale)
  const percent = (value: number | undefined): string => numberText(value, locale, 'percent')
  const { repairs, alpha = 1, beta = 1, targets = USUAL_TARGETS } = study ?? {}
  const given = alpha !== 1 || beta !== 1
  return {
    name: study?.name ?? '',
    units: text(study?.units),
    purchaseCost: text(study?.purchaseCost),
    repairCost: text(study?.repairCost),
    downtimeCost: text(study?.downtimeCost),
    model: repairs ? 'repairs' : given ? 'alpha-beta' : 'perfect',
    alpha: given ? text(alpha) : '',
    beta: given ? text(beta) : '',
    repairs: {
      count: text(repairs?.count),
      lifeFactor: percent(repairs?.lifeFactor),
      repairFactor: text(repairs?.repairFactor),
    },
    targets: targets.map((target) => newTarget(percent(target))),
  }
}

function readRepairs(read: Reader, { model, alpha, beta, repairs }: Draft): Partial<RatesInput> {
  if (model === 'perfect') return {}
  if (model === 'alpha-beta') {
    return { alpha: read.required('alpha', alpha, 'number'), beta: read.required('beta', beta, 'number') }
  }
  return {
    repairs: {
      count: read.required('repairs.count', repairs.count, 'count'),
      lifeFactor: read.required('repairs.lifeFactor', repairs.lifeFactor, 'percent'),
      repairFactor: read.required('repairs.repairFactor', repairs.repairFactor, 'number'),
    },
  }
}

/** A target's fault is filed under its id. */
export function readDraft(draft: Draft, spelling: Spelling): Reading<RatesStudy> {
  const read = new Reader(spelling)
  const filled = draft.targets.filter((target) => !isBlank(target))
  const targets = filled.length > 0 ? filled : draft.targets.slice(0, 1)
  if (filled.length === 0) read.report('targets.0', MISSING)
  if (filled.length > MAX.studyTargets) {
    read.report(`targets.${MAX.studyTargets}`, `is one too many: a study can have ${MAX.studyTargets}`)
  }
  const { value, faults } = read.finish(ratesSchema, {
    format: FORMAT,
    study: 'rates',
    name: draft.name.trim(),
    units: read.optional('units', draft.units, 'count'),
    purchaseCost: read.required('purchaseCost', draft.purchaseCost, 'money'),
    repairCost: read.required('repairCost', draft.repairCost, 'money'),
    downtimeCost: read.required('downtimeCost', draft.downtimeCost, 'money'),
    ...readRepairs(read, draft),
    targets: targets.map(({ text }, index) => read.optional(`targets.${index}`, text, 'percent') ?? 0),
  })
  const placeOf = (path: string): string => targets[Number(path.split('targets.')[1])]?.id ?? path
  return { value, faults: new Map([...faults].map(([path, cause]) => [placeOf(path), cause])) }
}
