// The studies load on demand, so that a plan on the command line does not wait for them.
import type { CheckedInputOf } from '@shared/api'
import type { BudgetCurve } from '@shared/studies/redundancy'
import type { Solved } from '@shared/studies/study'
import type { Control } from '../control'

export const studyTasks = {
  async study({ study }: CheckedInputOf<'study.solve'>, control: Control): Promise<Solved> {
    if (study.study === 'rates')
      return { kind: 'rates', study, result: (await import('./rates')).solveRates(study) }
    const { solveRedundancy } = await import('./redundancy')
    return { kind: 'redundancy', study, result: await solveRedundancy(study, control) }
  },
  async studyCurve(
    { study }: CheckedInputOf<'study.curve'>,
    control: Control<BudgetCurve>,
  ): Promise<BudgetCurve> {
    return (await import('./redundancy')).budgetCurve(study, control)
  },
}
