// A plan by its stages. A subsystem in a block has no chance that counts alone, so the block stands for it.
import type { Aim, Plan } from '../model/plan'
import { stagesOf, type Stage } from '../reliability/stages'

export interface StagePlan {
  name: string
  before: number
  reliability: number
}

/** Their chances multiply to the plan's. */
export const stagePlans = (plan: Plan, isLeftOut: (stage: Stage) => boolean = () => false): StagePlan[] =>
  stagesOf(plan)
    .filter((stage) => !isLeftOut(stage))
    .map(({ index, isBlock }) => (isBlock && plan.blocks ? plan.blocks : plan.subsystems)[index])

/** The name of the subsystem or block that an aim is for. Nothing for cost and time. */
export const stageOfAim = (plan: Plan, { of, isBlock }: Aim): string | undefined =>
  typeof of === 'number' ? (isBlock ? plan.blocks : plan.subsystems)?.[of]?.name : undefined

/** What a list of a plan's stages calls one of them, and several. */
export const stageWords = ({ blocks }: { blocks?: readonly unknown[] }): { one: string; many: string } =>
  blocks?.length
    ? { one: 'Block or subsystem', many: 'Blocks and subsystems' }
    : { one: 'Subsystem', many: 'Subsystems' }
