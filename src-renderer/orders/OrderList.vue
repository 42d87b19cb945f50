<script setup lang="ts">
import { call } from '@renderer/core'
import { useAnswer } from '@renderer/search/following'
import { useFormat } from '@renderer/stores/settings'
import { useCurrentSystem } from '@renderer/stores/system'
import PagedItems from '@renderer/ui/PagedItems.vue'
import SearchableList from '@renderer/ui/SearchableList.vue'
import UiCard from '@renderer/ui/UiCard.vue'
import type { OrderSummary } from '@shared/api/orders'
import { progressInWords } from '@shared/orders/wording'
import { orderTitle, type WorkOrder } from '@shared/orders/work-order'
import { counted } from '@shared/planning/wording'
import { someOf } from '@shared/text/lists'
import { RouterLink } from 'vue-router'
import { addressOfOrder } from './address'
import OrderBadge from './OrderBadge.vue'

type Listed = OrderSummary & Pick<WorkOrder, 'orders'>

/** `first`: how many show before the user asks for more. The slot is for when there are none. */
const { first = 3 } = defineProps<{ first?: number }>()
const system = useCurrentSystem()
const format = useFormat()
const orders = useAnswer(
  () => system.value,
  async ({ id, machines }): Promise<Listed[]> =>
    machines
      ? (await call('fleets.orders', { id })).map((order) => ({ ...order, systemId: id }))
      : call('orders.list', { systemId: id }),
)

const dateOf = ({ endedAt, startsAt }: OrderSummary): string => format.date(endedAt ?? startsAt)

/** A fleet order names its machines, and a machine's order its fleet order. */
function belongingOf({ orders, fleetOrder }: Listed): string {
  if (fleetOrder) return `Under fleet order ${fleetOrder.number}`
  return orders
    ? someOf(
        orders.map(({ name }) => name),
        format,
      )
    : ''
}

const textOf = (order: Listed): string =>
  `${orderTitle(order)} ${order.state} ${dateOf(order)} ${belongingOf(order)} ${order.findings}`

function progressOf({ jobsDone, jobsToDo, tasksToDo, cost }: OrderSummary): string {
  const jobs = jobsDone + jobsToDo
  const tasks = tasksToDo ? `, ${counted(tasksToDo, 'task', format)} unfinished` : ''
  return `${jobs > 0 ? progressInWords(jobsDone, jobs, format) : 'Tasks only'}${tasks} · cost ${format.money(cost)}`
}
</script>

<template>
  <UiCard v-if="orders.output?.length" :title="system.machines ? 'Fleet orders' : 'Work orders'">
    <SearchableList
      v-slot="{ shown: found }"
      :items="orders.output"
      :text-of="textOf"
      label="Find a number, date or finding"
    >
      <PagedItems v-slot="{ shown }" :items="found" :first="first">
        <ul class="plain-list">
          <li v-for="order in shown" :key="order.number">
            <RouterLink class="row" :to="addressOfOrder(order)">
              <span class="grow">
                <strong>{{ orderTitle(order) }}</strong>
                <span class="muted small tabular">{{ dateOf(order) }} · {{ progressOf(order) }}</span>
                <span v-if="belongingOf(order)" class="muted small">{{ belongingOf(order) }}</span>
              </span>
              <OrderBadge :state="order.state" />
            </RouterLink>
          </li>
        </ul>
      </PagedItems>
    </SearchableList>
  </UiCard>
  <slot v-else-if="orders.output" />
</template>

<style scoped>
li + li {
  border-top: 1px solid var(--border);
}
a {
  min-height: var(--target);
  padding-block: var(--space-1);
  text-decoration: none;
}
a:hover {
  background: var(--hover);
}
.grow {
  display: grid;
}
</style>
