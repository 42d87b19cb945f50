// "Add five more like this".
import { invalidInput } from '@shared/errors'
import { recurs } from '@shared/history/last-done'
import { localNow } from '@shared/model/clock'
import { breakSchema, type Setup, type TaskSetup } from '@shared/model/system'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import { mapComponents } from '../systems/equipment'
import { createSystem } from '../systems/save'
import { typeFor } from './membership'

/** A task that goes by hours alone gets no date, so that missions which are logged late still count towards it. */
const countedFromNew = ({ lastDone, ...task }: TaskSetup): TaskSetup =>
  recurs(task)
    ? { ...task, lastDone: { ...(task.every?.days !== undefined && { at: localNow() }), hoursAgo: 0 } }
    : task

const inNewCondition = (setup: Setup): Setup => ({
  ...mapComponents(setup, (component) => ({ ...component, failed: false, age: 0 })),
  description: '',
  tasks: setup.tasks?.map(countedFromNew),
})

function expectFreeNames(store: Store, names: readonly string[]): void {
  const taken = new Set(store.systems.names().map(({ name }) => name))
  const faults = names.flatMap((name, index) => {
    const cause = taken.has(name) && 'another system has this name'
    taken.add(name)
    return cause ? { path: ['names', index], place: name, cause } : []
  })
  if (faults.length > 0) throw invalidInput(faults)
}

/** Answers with their ids. Of the model's break they take only what lasts from one break to the next. */
export function addMachines(
  store: Store,
  model: StoredSystem,
  names: readonly string[],
  typeName?: string,
): number[] {
  expectFreeNames(store, names)
  const type = typeFor(store, model, typeName)
  const setup = inNewCondition(model.setup)
  const { limits, margin, goal, missionLength } = model.break
  return names.map((name) => {
    const id = createSystem(
      store,
      { ...setup, name },
      breakSchema.parse({ limits, margin, goal, missionLength }),
    )
    store.machineTypes.assign(id, type.id)
    return id
  })
}
