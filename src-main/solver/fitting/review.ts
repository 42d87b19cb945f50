// What the history of a system, and of the others of its type, says about the lives in its set-up.
import { AppError } from '@shared/errors'
import { lifeGroupsOf } from '@shared/history/life-groups'
import type { FitPlot, LifeReview, LifeWarning } from '@shared/model/estimate'
import type { Control } from '../control'
import { contradictionIn } from './contradiction'
import { findingsOf } from './findings'
import { plotOf } from './plot'
import { recordsOf, stopIfAsked, type PooledHistory } from './records'

export function reviewLives(history: PooledHistory, control: Control): LifeReview[] {
  return recordsOf(history, control).map((records, _, all) => {
    stopIfAsked(control)
    const { group, uncounted, starts } = records
    return {
      ...group,
      ...findingsOf(records),
      contradiction: contradictionIn(records, all.length),
      uncounted,
      ...(starts.tried > 0 && { starts }),
    }
  })
}

export function warnOfLives(history: PooledHistory, control: Control): LifeWarning[] {
  return recordsOf(history, control).flatMap((records, _, all) => {
    stopIfAsked(control)
    const contradiction = contradictionIn(records, all.length)
    return contradiction ? [{ ...records.group, contradiction }] : []
  })
}

export function plotLife(
  { componentId, ...history }: PooledHistory & { componentId: string },
  control: Control,
): FitPlot {
  const { missionLength, name } = history.setup
  const group = lifeGroupsOf(history.setup).find(({ components }) =>
    components.some(({ id }) => id === componentId),
  )
  if (!group) throw new AppError('missing', `This component is no longer part of ${name}.`)
  const [records] = recordsOf(history, control, [group])
  // A chance per mission would draw the same line as the MTBF.
  const fitted = findingsOf(records).estimates.filter(({ law }) => law !== 'reliability')
  const curves = fitted.map(({ law, life }) => ({ source: law, life }))
  return plotOf(records.sample, [...curves, { source: 'in-use', life: group.inUse }], missionLength)
}
