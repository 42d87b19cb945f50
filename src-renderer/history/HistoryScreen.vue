<script setup lang="ts">
import { ClipboardList, ClipboardPen, Plus, SlidersHorizontal, Upload, Wrench } from '@lucide/vue'
import { useCommand } from '@renderer/core'
import TitleBarActions from '@renderer/frame/TitleBarActions.vue'
import TableButtons from '@renderer/import/TableButtons.vue'
import OrderList from '@renderer/orders/OrderList.vue'
import { useCurrentSystem } from '@renderer/stores/system'
import EmptyState from '@renderer/ui/EmptyState.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import type { Entry, Logged } from '@shared/model/log'
import { ref, shallowRef } from 'vue'
import CorrectionDialog from './CorrectionDialog.vue'
import EntryList from './EntryList.vue'
import MissionDialog from './MissionDialog.vue'
import OpenQuestions from './OpenQuestions.vue'
import TrendCharts from './TrendCharts.vue'
import WorkDialog from './WorkDialog.vue'

const system = useCurrentSystem()
const size = ref<number>()

/** The dialog that is open, with the entry that it corrects. */
const dialog = shallowRef<{ kind: Entry['kind']; was?: Logged }>()
const add = (kind: Entry['kind']): unknown => (dialog.value = { kind })
const close = (): unknown => (dialog.value = undefined)
useCommand('log-mission', () => dialog.value ?? add('mission'))

const others = [
  { label: 'Log work done outside a plan', icon: Wrench, run: () => add('work') },
  { label: 'Correct an age or a state', icon: SlidersHorizontal, run: () => add('correction') },
]
</script>

<template>
  <div class="page history">
    <TitleBarActions>
      <TableButtons kind="log" :system-id="system.id" />
      <UiMenu :items="others" :icon="Plus">Add</UiMenu>
      <UiButton variant="primary" :icon="ClipboardPen" @click="add('mission')">Log a mission</UiButton>
    </TitleBarActions>
    <OpenQuestions />
    <OrderList v-if="size === 0" />
    <EmptyState
      v-if="size === 0"
      class="card"
      :icon="ClipboardList"
      title="No history yet"
      text="Log each mission and close out its work. Ages follow from the history, and the app learns from it how long your components last."
    >
      <UiButton variant="primary" :icon="ClipboardPen" @click="add('mission')"
        >Log the first mission</UiButton
      >
      <UiButton :icon="Upload" :to="{ path: '/import', query: { kind: 'log', system: system.id } }"
        >Import a log</UiButton
      >
    </EmptyState>
    <div v-show="size !== 0" class="halves">
      <EntryList v-model:size="size" @correct="dialog = { kind: $event.kind, was: $event }" />
      <div v-if="size" class="stack beside" tabindex="0" role="group" aria-label="Work orders and trends">
        <OrderList /><TrendCharts />
      </div>
    </div>
    <MissionDialog
      v-if="dialog?.kind === 'mission'"
      :system="system"
      :mission="dialog.was?.kind === 'mission' ? dialog.was : undefined"
      @update:open="close"
    />
    <WorkDialog
      v-else-if="dialog?.kind === 'work'"
      :system="system"
      :work="dialog.was?.kind === 'work' ? dialog.was : undefined"
      @close="close"
    />
    <CorrectionDialog
      v-else-if="dialog"
      :system="system"
      :correction="dialog.was?.kind === 'correction' ? dialog.was : undefined"
      @close="close"
    />
  </div>
</template>

<style scoped>
.history {
  max-width: 1800px;
  padding: var(--space-3) var(--space-4);
}
.halves {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-3);
}
.beside > * {
  flex-shrink: 0;
}
.halves > :first-child {
  max-height: max(80vh, 300px);
}
/* Given room, the two halves stand side by side and each scrolls by itself. */
@media (min-width: 1100px) and (min-height: 560px) {
  .history {
    height: 100%;
  }
  .halves {
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1.4fr) minmax(0, 1fr);
    min-height: 0;
  }
  .halves > * {
    max-height: none;
    overflow-y: auto;
  }
  .halves > :first-child {
    max-height: none;
  }
}
</style>
