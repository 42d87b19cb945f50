<script setup lang="ts">
import { ClipboardCheck, Package, Pencil, Plus, ScrollText, Trash } from '@lucide/vue'
import { call } from '@renderer/core'
import TableButtons from '@renderer/import/TableButtons.vue'
import { confirm } from '@renderer/ui/confirm'
import EmptyState from '@renderer/ui/EmptyState.vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import type { MenuItem } from '@renderer/ui/menu'
import SearchableList from '@renderer/ui/SearchableList.vue'
import TermHint from '@renderer/ui/TermHint.vue'
import { toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import UiScreen from '@renderer/ui/UiScreen.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import { isLow, type Part } from '@shared/api/stock'
import { computed, shallowRef } from 'vue'
import LedgerDialog from './LedgerDialog.vue'
import MoveDialog from './MoveDialog.vue'
import PartDialog from './PartDialog.vue'
import PartRow from './PartRow.vue'

type Task = 'receive' | 'count' | 'ledger' | 'details'

const { error, run } = useTask()
const parts = shallowRef<Part[]>()
/** With no name, a new part is being added. */
const dialog = shallowRef<{ task: Task; name?: string }>()
const chosen = computed(() => parts.value?.find(({ name }) => name === dialog.value?.name))
const open = (task: Task, part?: Part): void => void (dialog.value = { task, name: part?.name })
const close = (): void => (dialog.value = undefined)

const take = (list: Part[]): void => void (parts.value = list)
const load = (): Promise<void> => run(() => call('stock.list', {}).then(take))
void load()

async function remove({ name, usedBy, reserved }: Part): Promise<void> {
  const message = 'Its ledger goes with it. This cannot be undone.'
  const isRefused = usedBy.length + reserved > 0
  if (!isRefused && !(await confirm({ title: `Remove “${name}”?`, message, action: 'Remove', danger: true })))
    return
  take(await call('stock.remove', { name }))
  toast(`Removed “${name}”`)
}

const commands = (part: Part): MenuItem[] => [
  { label: 'Count', icon: ClipboardCheck, run: () => open('count', part) },
  { label: 'Ledger', icon: ScrollText, run: () => open('ledger', part) },
  { label: 'Part number and reorder level', icon: Pencil, run: () => open('details', part) },
  { label: 'Remove', icon: Trash, danger: true, run: () => remove(part) },
]
const textOf = (part: Part): string =>
  [part.name, part.partNumber, isLow(part) ? 'reorder' : '', ...part.usedBy.map(({ name }) => name)].join(' ')
</script>

<template>
  <UiScreen title="Spares">
    <template #actions>
      <TableButtons kind="stock" />
      <UiButton variant="primary" :icon="Plus" :disabled="!parts" @click="open('details')"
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
        text="Add one here, or name it in a system’s set-up. Plans never take more than is free, and work done draws it down."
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
              <th class="number">On hand</th>
              <th class="number">Reserved</th>
              <th class="number">Free <TermHint term="stock" /></th>
              <th><span class="visually-hidden">Commands</span></th>
            </tr>
          </thead>
          <tbody>
            <PartRow v-for="part in shown" :key="part.name" :part="part">
              <UiButton variant="ghost" :label="`Receive ${part.name}`" @click="open('receive', part)"
                >Receive</UiButton
              >
              <UiMenu :label="`More for ${part.name}`" :items="commands(part)" />
            </PartRow>
          </tbody>
        </UiTable>
      </SearchableList>
    </div>
    <PartDialog
      v-if="dialog?.task === 'details' && parts"
      :part="chosen"
      :parts="parts"
      @saved="take"
      @close="close"
    />
    <LedgerDialog
      v-else-if="dialog?.task === 'ledger' && chosen"
      :name="chosen.name"
      @saved="take"
      @close="close"
    />
    <MoveDialog
      v-else-if="dialog && chosen"
      :name="chosen.name"
      :recorded="dialog.task === 'count' ? chosen.quantity : undefined"
      :reload="load"
      @saved="take"
      @close="close"
    />
  </UiScreen>
</template>

<style scoped>
.page {
  max-width: 1080px;
}
</style>
