import { choose } from '@renderer/ui/confirm'
import { equipmentName } from '@shared/history/names'
import { own } from '@shared/model/fields'
import { itemsToDo, nameOfOrder } from '@shared/orders/work-order'
import { ref, watch, type Ref } from 'vue'
import { setFailed, tickOff } from '../state/changes'
import { useBreak } from '../state/context'
import { useDrawn } from './drawn'

interface Tapping {
  tap(componentId: string): Promise<void>
  /** The component whose repair is being logged. */
  repaired: Ref<string | undefined>
}

/** A second tap takes a fresh one back. Any other failure is on record, and goes only once the user has said why. */
export function useTapping(): Tapping {
  const { system, openOrder, change } = useBreak()
  const { idInBreak } = useDrawn()
  const repaired = ref<string>()
  const fresh = new Set<string>()
  watch(
    () =>
      [
        system.value.lastMission?.id,
        openOrder.value?.number,
        openOrder.value?.revision,
        system.value.workThisBreak.length,
      ].join(),
    () => fresh.clear(),
  )

  async function tap(drawnId: string): Promise<void> {
    const id = idInBreak(drawnId)
    if (!own(system.value.condition, id)?.failed) {
      fresh.add(id)
      return void change(setFailed(id, true))
    }
    if (fresh.delete(id)) return void change(setFailed(id, false))
    const order = openOrder.value
    const isOrdered = order && itemsToDo(order).some((item) => item.id === id)
    const answer = await choose({
      title: `Is ${equipmentName(system.value, id)} working again?`,
      message: 'A repair keeps the failure in the history. A mistake takes it out.',
      answers: [
        {
          value: 'repaired',
          label: isOrdered ? `It was repaired, as in ${nameOfOrder(order).toLowerCase()}` : 'It was repaired',
        },
        { value: 'mistake', label: 'It was marked by mistake' },
      ],
    })
    if (answer === 'mistake') await change(setFailed(id, false))
    else if (answer && isOrdered) await change(tickOff(order, [id], true))
    else if (answer) repaired.value = drawnId
  }

  return { tap, repaired }
}
