<script setup lang="ts">
import { useSettingsStore } from '@renderer/stores/settings'
import FieldError from '@renderer/ui/FieldError.vue'
import { GLOSSARY } from '@renderer/ui/glossary'
import TextField from '@renderer/ui/TextField.vue'
import type { SubsystemDraft } from './draft'
import type { Faults } from '@renderer/ui/reader'

defineProps<{ faults: Faults }>()
const row = defineModel<SubsystemDraft>({ required: true })
const store = useSettingsStore()

const FIELDS = [
  { key: 'cost', label: 'Overhead cost', unit: store.currency },
  { key: 'costGrowth', label: 'Growth of cost per job', unit: '' },
  { key: 'time', label: 'Overhead hours', unit: 'h' },
  { key: 'timeGrowth', label: 'Growth of hours per job', unit: '' },
] as const
</script>

<template>
  <div class="stack">
    <p class="muted">{{ GLOSSARY.overhead.text }}</p>
    <div class="columns">
      <TextField
        v-for="{ key, label, unit } in FIELDS"
        :key="key"
        v-model="row.overhead[key]"
        :label="label"
        :unit="unit"
        :error="faults.get(`overhead.${key}`)"
        placeholder="0"
        numeric
      />
    </div>
    <FieldError v-if="faults.has('overhead')" :cause="`The overhead ${faults.get('overhead')}`" />
    <TextField
      v-model="row.minJobs"
      class="least"
      label="Least jobs"
      term="minJobs"
      :error="faults.get('minJobs')"
      placeholder="0"
      numeric
    />
  </div>
</template>

<style scoped>
.least {
  max-width: 236px;
  margin-top: var(--space-4);
}
</style>
