<script setup lang="ts">
import TextField from '@renderer/ui/TextField.vue'
import { computed, nextTick, useTemplateRef } from 'vue'
import { CREWS_LIST, PARTS_LIST } from './cells'
import CrewsCard from './CrewsCard.vue'
import { useEditor, useShownFaults } from './editor'
import PartsCard from './PartsCard.vue'
import { readHeading } from './read-draft'
import SubsystemTable from './SubsystemTable.vue'

const { draft, spelling, crews, parts, inStock } = useEditor()
const faults = useShownFaults(() => readHeading(draft.value, spelling.value).faults)
const knownParts = computed(() => new Set([...inStock.value.keys(), ...parts.value]))

const page = useTemplateRef('page')
const table = useTemplateRef('table')
const crewsCard = useTemplateRef('crewsCard')

/** Brings the first field at fault into view, and puts the focus there. */
async function goToFault(): Promise<void> {
  crewsCard.value?.revealFault()
  await nextTick()
  page.value?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus()
  if (faults.value.size === 0) await table.value?.goToFault()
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
    </div>
    <SubsystemTable ref="table" />
    <div class="columns">
      <CrewsCard ref="crewsCard" />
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
