// Between which costs of a failed mission the best-value plan stays the best. With that cost multiplied by m, a plan's
// expected cost is the line cost + m · risk. The plan is the best from where the last rival's line crosses its own on
// one side to where the first does on the other. Each crossing is found by solving there: a plan that is better there
// crosses nearer, and once none is, that is the end (Eisner and Severance 1976).
import type { Figures, ValueRange } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { below, differ } from '@shared/model/tolerance'
import { totalOf } from '../compile/measures'
import type { Total } from '../compile/programme'
import type { Control } from '../control'
import { solveGoal } from '../goals/solve-goal'
import { Variants } from '../remedies/variants'
import { figuresOf, valueOf, type Candidate } from '../search/candidate'
import { EVERYWHERE } from '../search/region'

export async function findValueRange(scenario: Scenario, control: Control): Promise<ValueRange | null> {
  const search = new Variants(control).open(scenario)
  if (!search) return null
  const { programme } = search
  const { cost, expectedCost } = programme.measures
  const { failures } = expectedCost
  const best = failures && (await solveGoal(programme, { kind: 'min-expected-cost' }, control))
  const plan = best?.solution?.plan
  if (!failures || !best || !plan) return null

  const weighed = (ofCost: number, ofRisk: number): Total => {
    const column = cost.column.map(
      (own, option) => ofCost * own + ofRisk * (expectedCost.column[option] - own),
    )
    const weights = failures.weights.map((weight) => ofRisk * weight)
    return { ...totalOf('weighed cost', cost.groups.length, column), failures: { ...failures, weights } }
  }
  const risk = weighed(0, 1)

  /** From the plan that is best at an extreme, inwards. Nothing if the plan is as good there. */
  const endTowards = async (extreme: Total): Promise<{ at: number; rival: Figures } | undefined> => {
    let end: { at: number; rival: Figures } | undefined
    for (let objective = extreme; !search.mustEnd();) {
      const rival: Candidate =
        (await search.minimise(objective, EVERYWHERE, { warmStart: plan })).plan ?? plan
      const [ours, theirs] = [valueOf(risk, plan), valueOf(risk, rival)]
      if (valueOf(objective, rival) > below(valueOf(objective, plan)) || !differ(ours, theirs)) break
      end = {
        at: Math.max(0, (rival.cost - plan.cost) / (ours - theirs)),
        rival: figuresOf(rival, programme),
      }
      objective = weighed(1, end.at)
    }
    return end
  }
  const [low, high] = [await endTowards(cost), await endTowards(risk)]
  return {
    from: Math.min(1, low?.at ?? 0),
    ...(low && { cheaper: low.rival }),
    ...(high && { to: Math.max(1, high.at), dearer: high.rival }),
    proved: best.proved && search.proved,
  }
}
