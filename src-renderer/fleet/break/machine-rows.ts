// What the fleet's Break screen says of each machine.
import { useBreak } from '@renderer/break/state/context'
import type { Member } from '@shared/api/systems'
import { machinesOf } from '@shared/fleets/joined-break'
import { chanceInCondition } from '@shared/history/chance'
import { own } from '@shared/model/fields'
import { termsSchema, type Terms } from '@shared/model/fleet'
import { chanceOnceDone } from '@shared/orders/since-issue'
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
  const { system, held, since, planned } = useBreak()
  const machines = computed(() => machinesOf(system.value))
  const works = computed(() => {
    const shown = held.value ?? planned.value
    const all = shown ? workByMachine(shown.scenario, shown.plan) : []
    return new Map(all.map((work, index) => [work.name, { ...work, index }]))
  })

  function chancesOf(
    machine: Member,
    work?: MachineWork,
    order?: WorkOrder,
  ): Pick<MachineRow, 'before' | 'after'> {
    if (!work || held.value?.state === 'closed') return { before: chanceNow(machine) }
    if (!held.value || !since.value)
      return { before: work.before, after: work.sent ? work.reliability : undefined }
    return { before: chanceNow(machine), after: order && chanceOnceDone(machine, order) }
  }

  return computed(() =>
    machines.value.map((machine, index) => {
      const issued = held.value?.orders?.find(({ systemId }) => systemId === machine.id)
      const work = works.value.get(issued?.name ?? machine.name)
      const order = issued && machine.order?.number === issued.number ? machine.order : undefined
      return {
        machine,
        index,
        terms: own(system.value.break.fleet?.terms, String(machine.id)) ?? USUAL_TERMS,
        failed: failedIn(machine),
        work,
        order,
        ...chancesOf(machine, work, order),
      }
    }),
  )
}
