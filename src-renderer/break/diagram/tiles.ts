import type { Job, SubsystemPlan } from '@shared/model/plan'
import { componentsOf, type FittedComponent } from '@shared/model/scenario'
import type { ComponentSetup } from '@shared/model/system'
import { componentChance } from '@shared/reliability/score'
import { useBreak } from '../state/context'
import { useDrawn } from './drawn'

export interface TileFacts {
  tag: string
  subsystem: string
  failed: boolean
  age?: number
  chance: number
  job?: Job
  /** The plan leaves it failed. */
  left: boolean
  /** It has had work in this break. */
  done: boolean
  pinned?: boolean
}

/** An order keeps the subsystems and blocks that it was issued with, whatever the set-up has become. */
export const plannedAs = <Planned extends { name: string }>(
  all: readonly Planned[] | undefined,
  { index, name }: { index: number; name: string },
): Planned | undefined => (all?.[index]?.name === name ? all[index] : all?.find((each) => each.name === name))

/** For a subsystem's index, gives what the tile of any of its components shows. */
export function useTiles(): (subsystem: number) => (component: ComponentSetup) => TileFacts {
  const { ticks } = useBreak()
  const { system, scenario, plan, idInBreak } = useDrawn()
  return (index) => {
    const subsystem = scenario.value.subsystems[index]
    const fitted = new Map(componentsOf(subsystem).map((component) => [component.tag, component]))
    const { jobs, leftFailed }: Partial<SubsystemPlan> =
      plannedAs(plan.value?.subsystems, { index, name: subsystem.name }) ?? {}
    const aged = [...fitted.values()].some(({ age }) => age > 0)
    const done = new Set(
      system.value.workThisBreak.flatMap((work) => work.jobs.map((job) => job.componentId)),
    )
    return ({ id, tag }) => {
      // The scenario is made from the set-up that the component is of.
      const component = fitted.get(tag) as FittedComponent
      const { failed, age, life } = component
      // A job that is done is no answer to a later failure.
      const job = ticks.value.has(idInBreak(id)) ? undefined : jobs?.find((each) => each.component === tag)
      return {
        tag,
        subsystem: subsystem.name,
        failed,
        age: aged || 'shape' in life ? age : undefined,
        chance: componentChance(component, undefined, scenario.value.missionLength).up,
        job: job?.preventive === !failed ? job : undefined,
        left: failed && Boolean(leftFailed?.includes(tag)),
        done: !failed && done.has(id),
        pinned: subsystem.pins?.some((pin) => pin.component === tag),
      }
    }
  }
}
