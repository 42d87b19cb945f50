<script setup lang="ts">
import { Minus, Package, Pencil, Plus, Trash, TriangleAlert } from '@lucide/vue'
import { call } from '@renderer/core'
import TableButtons from '@renderer/import/TableButtons.vue'
import { useFormat } from '@renderer/stores/settings'
import EmptyState from '@renderer/ui/EmptyState.vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { attempt, useTask } from '@renderer/ui/errors'
import { inTurn } from '@renderer/ui/in-turn'
import type { MenuItem } from '@renderer/ui/menu'
import SearchableList from '@renderer/ui/SearchableList.vue'
import TermHint from '@renderer/ui/TermHint.vue'
import { toast } from '@renderer/ui/toast'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import UiScreen from '@renderer/ui/UiScreen.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import type { Part } from '@shared/api/stock'
import { shallowRef } from 'vue'
import { RouterLink } from 'vue-router'
import PartDialog from './PartDialog.vue'

const format = useFormat()
const { error, run } = useTask()
const parts = shallowRef<Part[]>()
/** With no name, a new part is being added. */
const editing = shallowRef<{ name?: string }>()

const take = (list: Part[]): void => void (parts.value = list)
const load = (): Promise<void> => run(() => call('stock.list', {}).then(take))
void load()

const queue = inTurn()

function step(name: string, by: number): void {
  const save = async (): Promise<void> => {
    const was = parts.value?.find((part) => part.name === name)?.quantity
    if (was !== undefined && was + by >= 0) take(await call('stock.set', { name, quantity: was + by, was }))
  }
  void attempt(() => queue(save), load)
}

async function remove({ name, quantity }: Part): Promise<void> {
  take(await call('stock.remove', { name }))
  toast(`Removed “${name}”`, { undo: () => call('stock.set', { name, quantity }).then(take) })
}

const commands = (part: Part): MenuItem[] => [
  { label: 'Set stock', icon: Pencil, run: () => (editing.value = { name: part.name }) },
  { label: 'Remove', icon: Trash, danger: true, run: () => remove(part) },
]
const textOf = ({ name, usedBy }: Part): string => [name, ...usedBy.map((system) => system.name)].join(' ')
</script>

<template>
  <UiScreen title="Spares">
    <template #actions>
      <TableButtons kind="stock" />
      <UiButton variant="primary" :icon="Plus" :disabled="!parts" @click="editing = {}"
        >Add a spare part</UiButton
      >
    </template>
    <div class="page">
      <ErrorNotice title="The stock could not be read" :error="error" :retry="load" />
      <EmptyState
        v-if="parts?.length === 0"
        class="card"
        :icon="Package"
        title="No spare parts yet"
        text="Add one here, or name it in a system’s set-up. Plans never take more than is in stock, and work done draws it down."
      />
      <SearchableList
        v-else-if="parts"
        v-slot="{ shown }"
        :items="parts"
        :text-of="textOf"
        label="Search spare parts"
      >
        <UiTable class="card" label="Spare parts">
          <thead>
            <tr>
              <th>Spare part</th>
              <th>Used by</th>
              <th class="stock">In stock <TermHint term="stock" /></th>
              <th><span class="visually-hidden">Commands</span></th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="part in shown" :key="part.name">
              <th scope="row" class="words">
                <div class="row">
                  {{ part.name }}
                  <UiBadge v-if="part.quantity === 0" tone="warning" :icon="TriangleAlert"
                    >Out of stock</UiBadge
                  >
                </div>
              </th>
              <td class="words">
                <span v-for="(system, index) in part.usedBy" :key="system.id"
                  >{{ index > 0 ? ', ' : ''
                  }}<RouterLink :to="`/systems/${system.id}/setup`">{{ system.name }}</RouterLink></span
                >
                <span v-if="part.usedBy.length === 0" class="muted">No system</span>
              </td>
              <td class="actions">
                <div class="stepper">
                  <UiButton
                    variant="ghost"
                    :icon="Minus"
                    :label="`One fewer ${part.name}`"
                    @click="step(part.name, -1)"
                  />
                  <UiButton
                    class="quantity tabular"
                    :label="`${format.number(part.quantity)} in stock: set stock of ${part.name}`"
                    @click="editing = { name: part.name }"
                    >{{ format.number(part.quantity) }}</UiButton
                  >
                  <UiButton
                    variant="ghost"
                    :icon="Plus"
                    :label="`One more ${part.name}`"
                    @click="step(part.name, 1)"
                  />
                </div>
              </td>
              <td class="actions"><UiMenu :label="`More for ${part.name}`" :items="commands(part)" /></td>
            </tr>
          </tbody>
        </UiTable>
      </SearchableList>
    </div>
    <PartDialog
      v-if="editing && parts"
      :name="editing.name"
      :parts="parts"
      :reload="load"
      @saved="take"
      @close="editing = undefined"
    />
  </UiScreen>
</template>

<style scoped>
.page {
  max-width: 1080px;
}
.words {
  overflow-wrap: anywhere;
}
.table th.stock {
  text-align: center;
}
.stepper {
  display: flex;
  gap: var(--space-1);
}
.stepper .quantity {
  flex: 1;
  min-width: 72px;
  font-weight: 600;
}
</style>
