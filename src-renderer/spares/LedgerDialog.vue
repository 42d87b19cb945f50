<script setup lang="ts">
import { Undo2 } from '@lucide/vue'
import { call } from '@renderer/core'
import { useFormat } from '@renderer/stores/settings'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import type { Part, StockMove } from '@shared/api/stock'
import { ref, shallowRef } from 'vue'

const { name } = defineProps<{ name: string }>()
const emit = defineEmits<{ saved: [parts: Part[]]; close: [] }>()

const KINDS: Record<StockMove['kind'], string> = {
  received: 'Received',
  drawn: 'Drawn',
  counted: 'Counted',
  undone: 'Undone',
}

const format = useFormat()
const { error, run } = useTask()
const moves = shallowRef<StockMove[]>([])
const total = ref<number>()

async function read(kept: StockMove[]): Promise<void> {
  const page = await call('stock.ledger', { name, offset: kept.length })
  moves.value = [...kept, ...page.moves]
  total.value = page.total
}
void run(() => read([]))

async function takeBack({ id }: StockMove): Promise<void> {
  emit('saved', await call('stock.undo', { id }))
  await read([])
}

const signed = (change: number): string =>
  `${change > 0 ? '+' : change < 0 ? '−' : ''}${format.number(Math.abs(change))}`
</script>

<template>
  <UiDialog
    :title="`Ledger of ${name}`"
    description="Newest first, as each was recorded."
    size="medium"
    @update:open="$emit('close')"
  >
    <ErrorNotice :error="error" />
    <p v-if="total === 0" class="muted">None has been received, drawn or counted yet.</p>
    <UiTable v-else label="Ledger">
      <thead>
        <tr>
          <th>When</th>
          <th>What</th>
          <th class="number">Change</th>
          <th class="number">On hand</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr v-for="move in moves" :key="move.id">
          <td class="when tabular">{{ format.dateTime(move.at) }}</td>
          <td class="what">
            <strong>{{ KINDS[move.kind] }}</strong> <span class="muted">{{ move.note }}</span>
          </td>
          <td class="number">{{ signed(move.change) }}</td>
          <td class="number">{{ format.number(move.balance) }}</td>
          <td class="actions">
            <UiButton
              v-if="move.undoable"
              variant="ghost"
              :icon="Undo2"
              :label="`Take back the receipt of ${format.number(move.change)}`"
              @click="run(() => takeBack(move))"
            />
          </td>
        </tr>
      </tbody>
    </UiTable>
    <UiButton v-if="moves.length < (total ?? 0)" variant="ghost" @click="run(() => read(moves))"
      >Show more</UiButton
    >
    <template #actions><UiButton variant="primary" @click="$emit('close')">Done</UiButton></template>
  </UiDialog>
</template>

<style scoped>
.when {
  white-space: nowrap;
}
.what {
  overflow-wrap: anywhere;
}
</style>
