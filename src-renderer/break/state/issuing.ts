import { printOrder } from '@renderer/orders/acts'
import { attempt } from '@renderer/ui/errors'
import { toast } from '@renderer/ui/toast'
import type { Member } from '@shared/api/systems'
import { isPlan } from '@shared/model/plan'
import { orderTitle } from '@shared/orders/work-order'
import { workByMachine } from '@shared/planning/machines'
import { activitiesOf } from '@shared/schedule/activities'
import { computed, ref, type Ref } from 'vue'
import { issue } from './changes'
import { useBreak } from './context'

interface Issuing {
  possible: Ref<boolean>
  /** A fleet's machines for which the plan has work, and which are in an open order already. */
  engaged: Ref<Member[]>
  busy: Ref<boolean>
  issueAndPrint(): Promise<void>
}

/** Issues the proposed plan: as the next revision if an order is open. */
export function useIssuing(): Issuing {
  const { system, live, proposed, openOrder, supposed, change } = useBreak()
  const busy = ref(false)
  const planned = computed(() => {
    const { scenario, result } = proposed.value ?? {}
    return scenario && result && isPlan(result) && !live.outdated.value
      ? { scenario, plan: result }
      : undefined
  })
  const engaged = computed(() => {
    const { machines = [] } = system.value
    const elsewhere = machines.filter(({ order }) => order?.state === 'open' && !order.fleetOrder)
    if (elsewhere.length === 0 || !planned.value) return []
    const work = workByMachine(planned.value.scenario, planned.value.plan)
    return elsewhere.filter(({ name }) =>
      work.some((each) => each.name === name && each.activities.length > 0),
    )
  })
  const possible = computed(
    () =>
      !!planned.value &&
      !system.value.archived &&
      !openOrder.value?.fleetOrder &&
      engaged.value.length === 0 &&
      supposed.lacking.value.length === 0 &&
      (!!openOrder.value || activitiesOf(planned.value.plan).length > 0),
  )

  async function issueAndPrint(): Promise<void> {
    if (busy.value) return
    busy.value = true
    await live.settled()
    const issued =
      possible.value &&
      !live.stale.value &&
      planned.value &&
      (await change(issue(planned.value, openOrder.value)))
    const order = issued ? openOrder.value : undefined
    if (order) {
      toast(`Issued ${orderTitle(order).toLowerCase()}`)
      await attempt(() => printOrder(order))
    }
    busy.value = false
  }

  return { possible, engaged, busy, issueAndPrint }
}
