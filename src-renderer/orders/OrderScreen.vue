<script setup lang="ts">
// One work order, or a fleet order, at any of its revisions.
import { ArrowLeft, Ban, Printer, Undo2 } from '@lucide/vue'
import { call } from '@renderer/core'
import { addressOf } from '@renderer/frame/address'
import ExportMenu from '@renderer/plan/ExportMenu.vue'
import PlanView from '@renderer/plan/PlanView.vue'
import { useAnswer } from '@renderer/search/following'
import { useFormat } from '@renderer/stores/settings'
import { useCurrentSystem } from '@renderer/stores/system'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import type { MenuItem } from '@renderer/ui/menu'
import SelectField from '@renderer/ui/SelectField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiCard from '@renderer/ui/UiCard.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import { AppError } from '@shared/errors'
import { computed, ref, watch } from 'vue'
import { RouterLink } from 'vue-router'
import { cancelOrder, printOrder, reopenOrder } from './acts'
import { fleetOrderAddress } from './address'
import MachineOrders from './MachineOrders.vue'
import OrderBadge from './OrderBadge.vue'
import OrderOutcome from './OrderOutcome.vue'

const { number } = defineProps<{ number: number }>()
const system = useCurrentSystem()
const format = useFormat()
const printing = useTask()
const chosen = ref<number>()
watch(
  () => number,
  () => (chosen.value = undefined),
)

const reading = useAnswer(
  () => ({ of: system.value, asked: { number, revision: chosen.value } }),
  async ({ of, asked }) => {
    const read = await call(of.machines ? 'fleets.order' : 'orders.get', asked)
    if (read.systemId !== of.id)
      throw new AppError('missing', `This order is another ${of.machines ? 'fleet' : 'system'}’s.`)
    return read
  },
)
const order = computed(() => (reading.error ? undefined : reading.output))
const isLatest = computed(() => order.value?.revision === order.value?.revisions)
const revisions = computed(() =>
  Array.from({ length: order.value?.revisions ?? 0 }, (_, at) => ({
    value: at + 1,
    label: `Revision ${at + 1}`,
  })),
)

const dates = computed(() => {
  if (!order.value) return ''
  const { issuedAt, startsAt, endedAt, state } = order.value
  const ended = endedAt && `${state === 'closed' ? 'done' : state} ${format.dateTime(endedAt)}`
  return [`Issued ${format.dateTime(issuedAt)}`, `to start ${format.dateTime(startsAt)}`, ended]
    .filter(Boolean)
    .join(' · ')
})

const commands = computed((): MenuItem[] => {
  const latest = order.value && { ...order.value, revision: order.value.revisions }
  if (!latest) return []
  return latest.state === 'open'
    ? [{ label: 'Cancel the order', icon: Ban, danger: true, run: () => cancelOrder(system.value, latest) }]
    : [{ label: 'Reopen', icon: Undo2, run: () => reopenOrder(latest) }]
})
</script>

<template>
  <div class="page">
    <div class="row">
      <UiButton
        variant="ghost"
        :icon="ArrowLeft"
        :to="`${addressOf(system)}/${system.machines ? 'orders' : 'history'}`"
        :label="`Back to the ${system.machines ? 'orders' : 'history'}`"
      />
      <div class="grow titles">
        <h2 class="row">
          {{ system.machines ? 'Fleet' : 'Work' }} order {{ number }}
          <OrderBadge v-if="order" :state="order.state" />
        </h2>
        <p class="muted small">
          {{ dates
          }}<template v-if="order?.fleetOrder">
            · under
            <RouterLink :to="fleetOrderAddress(order.fleetOrder.fleetId, order.fleetOrder.number)"
              >fleet order {{ order.fleetOrder.number }}</RouterLink
            ></template
          >
        </p>
      </div>
      <template v-if="order">
        <SelectField
          v-if="revisions.length > 1"
          label="Revision"
          hide-label
          :options="revisions"
          :model-value="order.revision"
          @update:model-value="chosen = $event"
        />
        <ExportMenu :scenario="order.scenario" :result="order.plan" :order="order" />
        <UiButton
          variant="primary"
          :icon="Printer"
          :busy="printing.busy.value"
          @click="printing.run(async () => order && printOrder(order))"
          >Print</UiButton
        >
        <UiMenu label="More for this order" :items="commands" />
      </template>
    </div>
    <ErrorNotice title="The order could not be opened" :error="reading.error" :retry="reading.again" />
    <ErrorNotice title="The order could not be printed" :error="printing.error.value" />
    <template v-if="order">
      <MachineOrders v-if="order.orders" :orders="order.orders" />
      <UiCard v-if="isLatest" title="What was done" flush
        ><OrderOutcome :system="system" :order="order"
      /></UiCard>
      <UiCard
        title="As issued"
        :description="isLatest ? undefined : `Revision ${order.revisions} has replaced this.`"
      >
        <PlanView :scenario="order.scenario" :result="order.plan" :share="!!order.fleetOrder" />
      </UiCard>
    </template>
  </div>
</template>

<style scoped>
.page {
  max-width: 1080px;
}
.titles {
  flex-basis: 240px;
}
</style>
