import { MISSING, Reader, type Reading, type Spelling } from '@renderer/ui/reader'
import { MAX } from '@shared/model/limits'
import { FORMAT } from '@shared/model/scenario'
import { ALL_RESOURCES, MEASURES, redundancySchema, type RedundancyStudy } from '@shared/studies/redundancy'
import {
  groupsOf,
  MAKE_FIGURES,
  MAKE_KEYS,
  SUBSYSTEM_FIGURES,
  SUBSYSTEM_KEYS,
  type Draft,
  type Row,
} from './draft'

function readMake(read: Reader, at: string, row: Row): object {
  const figures = MAKE_KEYS.map((key) => [key, read.optional(`${at}.${key}`, row[key], MAKE_FIGURES[key])])
  const given = (key: 'mtbf' | 'mttr' | 'reliability'): boolean => row[key].trim() !== ''
  if (!given('reliability')) {
    for (const key of ['mtbf', 'mttr'] as const) if (!given(key)) read.report(`${at}.${key}`, MISSING)
  }
  return { name: row.make.trim() || undefined, ...Object.fromEntries(figures) }
}

function readSubsystem(read: Reader, at: string, rows: Row[]): object {
  const [first] = rows
  const figures = Object.fromEntries(
    SUBSYSTEM_KEYS.map((key) => [key, read.optional(`${at}.${key}`, first[key], SUBSYSTEM_FIGURES[key])]),
  )
  if (rows.length > MAX.studyMakes) read.report(`${at}.models`, `can have ${MAX.studyMakes} makes at most`)
  const { ownResources: share } = figures
  return {
    name: read.name(`${at}.name`, first.name),
    ...figures,
    ownResources: share && Number((share * ALL_RESOURCES).toPrecision(12)),
    models: rows.map((row, index) => readMake(read, `${at}.models.${index}`, row)),
  }
}

/** Turns a study's path into a cell's, "ROW-ID.mtbf". A fault that has no cell keeps its path. */
function cellPath(path: string, groups: Row[][]): string {
  const [list, group, field, make, figure] = path.split('.')
  if (list !== 'subsystems' || group === undefined) return path
  const rows = groups[Number(group)]
  if (make === undefined) return `${rows[0].id}.${field === 'models' ? 'name' : field}`
  return `${rows[Number(make)].id}.${figure === 'name' ? 'make' : figure}`
}

export function readDraft(draft: Draft, { locale }: Spelling): Reading<RedundancyStudy> {
  const read = new Reader({ locale, usageUnit: 'h' })
  const filled = groupsOf(draft.rows)
  // With no subsystem at all, the first row says what one needs.
  const groups = filled.length > 0 ? filled : [draft.rows.slice(0, 1)]
  const limits = MEASURES.map((measure) => {
    const quantity = measure === 'weight' || measure === 'volume' ? 'number' : 'money'
    return [measure, read.optional(`limits.${measure}`, draft.limits[measure], quantity)]
  })
  const { value, faults } = read.finish(redundancySchema, {
    format: FORMAT,
    study: 'redundancy',
    name: draft.name.trim(),
    limits: Object.fromEntries(limits),
    mix: draft.mix,
    impact: read.optional('impact', draft.impact, 'number'),
    period: read.optional('period', draft.period, 'usage'),
    subsystems: groups.map((rows, index) => readSubsystem(read, `subsystems.${index}`, rows)),
  })
  return { value, faults: new Map([...faults].map(([path, cause]) => [cellPath(path, groups), cause])) }
}
