<script setup lang="ts">
import TextField from '@renderer/ui/TextField.vue'
import { computed, nextTick, useTemplateRef } from 'vue'
import BlocksCard from './blocks/BlocksCard.vue'
import { provideConnecting } from './blocks/connecting'
import TrainsDialog from './blocks/TrainsDialog.vue'
import TrainsSuggestion from './blocks/TrainsSuggestion.vue'
import { CREWS_LIST, PARTS_LIST } from './cells'
import CrewsCard from './CrewsCard.vue'
import { useEditor, useShownFaults } from './editor'
import FailureCost from './FailureCost.vue'
import PartsCard from './PartsCard.vue'
import { readHeading } from './read-draft'
import ShortageNotices from './ShortageNotices.vue'
import SubsystemTable from './SubsystemTable.vue'
import SystemSpread from './SystemSpread.vue'
import TasksCard from './tasks/TasksCard.vue'

const editor = useEditor()
const { draft, spelling, crews, parts, inStock } = editor
const { forming } = provideConnecting(editor)
const faults = useShownFaults(() => readHeading(draft.value, spelling.value).faults)
const knownParts = computed(() => new Set([...inStock.value.keys(), ...parts.value]))

const page = useTemplateRef('page')
const table = useTemplateRef('table')
const blocksCard = useTemplateRef('blocksCard')
const tasksCard = useTemplateRef('tasksCard')
const crewsCard = useTemplateRef('crewsCard')

/** Brings the first field at fault into view, and puts the focus there. */
async function goToFault(): Promise<void> {
  crewsCard.value?.revealFault()
  blocksCard.value?.revealFault()
  await nextTick()
  page.value?.querySelector<HTMLElement>('[aria-invalid="true"], .at-fault')?.focus()
  if (faults.value.size > 0) return
  // The one that is higher on the page goes last, and so keeps the focus.
  await tasksCard.value?.goToFault()
  await table.value?.goToFault()
}

defineExpose({ goToFault })
</script>

<template>
  <div ref="page" class="page wide">
    <slot />
    <div class="heading card">
      <TextField v-model="draft.name" class="name" label="System name" :error="faults.get('name')" />
      <TextField
        v-model="draft.missionLength"
        class="length"
        label="Mission length"
        term="mission"
        :unit="spelling.usageUnit"
        :error="faults.get('missionLength')"
        numeric
      />
      <TextField
        v-model="draft.description"
        class="description"
        label="Description"
        placeholder="Optional"
        :error="faults.get('description')"
      />
      <FailureCost :error="faults.get('failureCost')" />
    </div>
    <SubsystemTable ref="table" />
    <TrainsSuggestion />
    <BlocksCard v-if="draft.blocks.length > 0" ref="blocksCard" />
    <TrainsDialog v-if="forming" v-bind="forming" @close="forming = undefined" />
    <TasksCard ref="tasksCard" />
    <ShortageNotices />
    <slot name="suggestions" />
    <div class="columns">
      <CrewsCard ref="crewsCard"><SystemSpread :error="faults.get('timeSpread')" /></CrewsCard>
      <PartsCard />
    </div>
    <datalist :id="PARTS_LIST"><option v-for="part in knownParts" :key="part" :value="part" /></datalist>
    <datalist :id="CREWS_LIST"><option v-for="crew in crews" :key="crew" :value="crew" /></datalist>
  </div>
</template>

<style scoped>
.heading {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-3) var(--space-4);
}
.name {
  flex: 2 1 260px;
}
.length {
  flex: 0 1 160px;
}
.description {
  flex: 4 1 320px;
}
.columns {
  --column: 460px;
}
</style>
