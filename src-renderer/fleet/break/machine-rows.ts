// What the fleet's Break screen says of each machine.
import { useBreak } from '@renderer/break/state/context'
import type { Member } from '@shared/api/systems'
import { machinesOf } from '@shared/fleets/joined-break'
import { chanceInCondition } from '@shared/history/chance'
import { own } from '@shared/model/fields'
import { termsSchema, type Terms } from '@shared/model/fleet'
import type { WorkOrder } from '@shared/orders/work-order'
import { componentLabel } from '@shared/planning/jobs'
import { workByMachine, type MachineWork } from '@shared/planning/machines'
import { computed, type Ref } from 'vue'

export interface MachineRow {
  machine: Member
  /** In the fleet as it stands. */
  index: number
  terms: Terms
  /** The names of its failed components. */
  failed: string[]
  /** Its share of the plan on screen, which may be an order from before the machines changed. */
  work?: MachineWork & { index: number }
  /** Its work order under the fleet order on screen. */
  order?: WorkOrder
  /** With no work done, and once the work is. */
  before: number
  after?: number
}

const USUAL_TERMS = termsSchema.parse({})

const failedIn = ({ setup, condition }: Member): string[] =>
  setup.subsystems.flatMap(({ name, components }) =>
    components.flatMap(({ id, tag }) => (own(condition, id)?.failed ? componentLabel(tag, name) : [])),
  )

const chanceNow = ({ setup, condition, break: settings }: Member): number =>
  chanceInCondition(
    setup,
    (id) => own(condition, id),
    settings.missionLength ?? setup.missionLength,
    settings.duty,
  )

export function useMachineRows(): Ref<MachineRow[]> {
  const { system, held, onceDone, planned } = useBreak()
  const machines = computed(() => machinesOf(system.value))
  const works = computed(() => {
    const shown = held.value ?? planned.value
    return shown ? workByMachine(shown.scenario, shown.plan).map((work, index) => ({ ...work, index })) : []
  })

  /** An order knows its machines even after they have been renamed. */
  const workOn = ({ id, name }: Member): MachineRow['work'] =>
    works.value.find((work) => (held.value ? held.value.machineIds?.[work.index] === id : work.name === name))

  function chancesOf(machine: Member, work: MachineRow['work']): Pick<MachineRow, 'before' | 'after'> {
    const today = work && onceDone.value?.fleet?.machines[work.index]
    return {
      before: work && !today ? work.before : chanceNow(machine),
      after: work?.sent ? (today ?? work).reliability : undefined,
    }
  }

  return computed(() =>
    machines.value.map((machine, index) => {
      const work = workOn(machine)
      const isIssued = held.value?.orders?.some(({ number }) => number === machine.order?.number)
      return {
        machine,
        index,
        terms: own(system.value.break.fleet?.terms, String(machine.id)) ?? USUAL_TERMS,
        failed: failedIn(machine),
        work,
        order: isIssued ? machine.order : undefined,
        ...chancesOf(machine, work),
      }
    }),
  )
}
