import type { planningApi } from '@shared/api/planning'
import { AppError } from '@shared/errors'
import type { NoPlan } from '@shared/model/plan'
import type { Context, Handlers } from './context'

/** A search that ended before it had anything still answers, with a result that says so. */
async function orNothingYet<Result>(
  search: Promise<Result>,
  nothingYet: (noPlan: NoPlan) => NoInfer<Result>,
): Promise<Result> {
  const began = performance.now()
  try {
    return await search
  } catch (error) {
    if (!(error instanceof AppError && error.kind === 'stopped')) throw error
    const solveMs = performance.now() - began
    return nothingYet({ status: 'unknown', reason: error.message, remedies: [], solveMs })
  }
}

export const planningHandlers = ({ solver }: Context): Handlers<typeof planningApi> => ({
  'plan.solve': (input, options) => orNothingYet(solver.run('plan', input, options), (noPlan) => noPlan),
  'plan.curve': (input, options) =>
    orNothingYet(solver.run('curve', input, options), () => ({
      status: 'feasible',
      points: [],
      thinned: false,
    })),
  'plan.explain': (input, options) =>
    orNothingYet(solver.run('explain', input, options), () => ({ steps: [], complete: false })),
  'plan.whatIf': (input, options) =>
    orNothingYet(solver.run('whatIf', input, options), (result) => ({ result, added: [], displaced: [] })),
  'plan.margin': (input, options) => orNothingYet(solver.run('margin', input, options), () => null),
  'plan.sending': (input, options) =>
    orNothingYet(solver.run('sending', input, options), () => ({ cause: 'unknown', remedies: [] })),
  'plan.valueRange': (input, options) => orNothingYet(solver.run('valueRange', input, options), () => null),
  'plan.compare': (input, options) => orNothingYet(solver.run('compare', input, options), () => []),
})
