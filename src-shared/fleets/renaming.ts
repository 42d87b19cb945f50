// Gives a system's subsystems, blocks and tasks other names, in every place that names them.
import { isBlock, type Block, type Place } from '../model/blocks'
import type { BlockPlan, Plan } from '../model/plan'
import type { Scenario } from '../model/scenario'

export type Rename = (name: string) => string

export type Equipment = Pick<Scenario, 'subsystems' | 'blocks' | 'tasks'>
export type Work = Pick<Plan, 'subsystems' | 'blocks' | 'tasks'>

const withNeeds = <Needing extends { needs?: string[] }>(needing: Needing, to: Rename): Needing =>
  needing.needs ? { ...needing, needs: needing.needs.map(to) } : needing

const withName = <Named extends { name: string; needs?: string[] }>(named: Named, to: Rename): Named => ({
  ...withNeeds(named, to),
  name: to(named.name),
})

function renamedBlock<Tree extends Block | BlockPlan>(block: Tree, to: Rename): Tree {
  const members = block.members.map((member): Block | Place =>
    isBlock(member) ? renamedBlock(member, to) : { ...member, subsystem: to(member.subsystem) },
  )
  return { ...block, name: to(block.name), members }
}

export function renamedEquipment({ subsystems, blocks, tasks }: Equipment, to: Rename): Equipment {
  return {
    subsystems: subsystems.map(({ actions, components, ...subsystem }) => ({
      ...withName(subsystem, to),
      actions: actions.map((action) => withNeeds(action, to)),
      components:
        typeof components === 'number'
          ? components
          : components.map((each) =>
              each.actions ? { ...each, actions: each.actions.map((action) => withNeeds(action, to)) } : each,
            ),
    })),
    ...(!!blocks?.length && { blocks: blocks.map((block) => renamedBlock(block, to)) }),
    ...(!!tasks?.length && { tasks: tasks.map((task) => withName(task, to)) }),
  }
}

export function renamedWork({ subsystems, blocks, tasks }: Work, to: Rename): Work {
  return {
    subsystems: subsystems.map((subsystem) => ({
      ...withName(subsystem, to),
      jobs: subsystem.jobs.map((job) => withNeeds(job, to)),
    })),
    ...(blocks && { blocks: blocks.map((block) => renamedBlock(block, to)) }),
    ...(tasks && { tasks: tasks.map((task) => withName(task, to)) }),
  }
}
