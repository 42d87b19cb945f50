// What the machines of a type share, and what each keeps: its name, description, ids and tags, the state that its
// components started in, and when its tasks were last done.
import { randomUUID } from 'node:crypto'
import { mapPlaces } from '@shared/model/blocks'
import type { ComponentSetup, Setup, SubsystemSetup } from '@shared/model/system'
import { idsIn, type Counterparts } from '@shared/setup/counterparts'
import { componentsIn } from '../systems/equipment'
import { namer } from '../systems/names'

/**
 * The set-up of `machine` once it has all that it shares with `model`. What has no counterpart in it comes new.
 * `formerTags` are those that the model has just given up, by its ids: a counterpart with the same one follows.
 */
export function withSetupOf(
  model: Setup,
  machine: Setup,
  counterparts: Counterparts,
  formerTags: ReadonlyMap<string, string> = new Map(),
): Setup {
  const ids = new Map(idsIn(model).map((id) => [id, counterparts.get(id) ?? randomUUID()]))
  const idOf = (id: string): string => ids.get(id) as string
  const fitted = new Map(componentsIn(machine).map((component) => [component.id, component]))
  const lastDone = new Map(machine.tasks?.map((task) => [task.id, task.lastDone]))

  function ownTagOf({ id }: ComponentSetup): string | undefined {
    const tag = fitted.get(idOf(id))?.tag
    return tag === formerTags.get(id) ? undefined : tag
  }

  function subsystemOf({ id, components, ...shared }: SubsystemSetup): SubsystemSetup {
    const freeTag = namer(components.flatMap((component) => ownTagOf(component) ?? []))
    return {
      ...shared,
      id: idOf(id),
      components: components.map((component) => {
        const { failed = false, age = 0, installedAfter } = fitted.get(idOf(component.id)) ?? {}
        const tag = ownTagOf(component) ?? freeTag(component.tag)
        return { ...component, id: idOf(component.id), tag, failed, age, installedAfter }
      }),
    }
  }

  return {
    ...model,
    name: machine.name,
    description: machine.description,
    subsystems: model.subsystems.map(subsystemOf),
    blocks: model.blocks?.map((block) =>
      mapPlaces(block, (place) => ({
        ...place,
        subsystem: idOf(place.subsystem),
        ...(place.component !== undefined && { component: idOf(place.component) }),
      })),
    ),
    tasks: model.tasks?.map((task) => ({
      ...task,
      id: idOf(task.id),
      lastDone: lastDone.get(idOf(task.id)),
    })),
  }
}
