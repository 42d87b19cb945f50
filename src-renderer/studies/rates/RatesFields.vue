<script setup lang="ts">
import { useFormat, useSettingsStore } from '@renderer/stores/settings'
import type { Faults } from '@renderer/ui/reader'
import SelectField from '@renderer/ui/SelectField.vue'
import TextField from '@renderer/ui/TextField.vue'
import type { RatesResult } from '@shared/studies/rates'
import type { Draft, RepairModel } from './draft'

defineProps<{ faults: Faults; result?: RatesResult }>()
const draft = defineModel<Draft>({ required: true })

const COSTS = [
  { key: 'purchaseCost', label: 'Purchase factor' },
  { key: 'repairCost', label: 'Repair factor' },
  { key: 'downtimeCost', label: 'Downtime factor' },
] as const
const MODELS: { value: RepairModel; label: string }[] = [
  { value: 'perfect', label: 'Perfect: as good as new' },
  { value: 'repairs', label: 'Imperfect: by number of repairs' },
  { value: 'alpha-beta', label: 'Imperfect: by α and β' },
]

const settings = useSettingsStore()
const format = useFormat()
</script>

<template>
  <section class="card stack" aria-label="Machines and costs">
    <TextField v-model="draft.name" label="Study name" :error="faults.get('name')" />
    <div class="columns">
      <TextField
        v-model="draft.units"
        label="Machines"
        term="inSeries"
        placeholder="1"
        :error="faults.get('units')"
        numeric
      />
      <TextField
        v-for="{ key, label } in COSTS"
        :key="key"
        v-model="draft[key]"
        :label="label"
        :term="key"
        :unit="settings.currency"
        :error="faults.get(key)"
        numeric
      />
    </div>
    <SelectField v-model="draft.model" label="Repairs are" term="imperfectRepair" :options="MODELS" />
    <div v-if="draft.model === 'alpha-beta'" class="columns">
      <TextField
        v-model="draft.alpha"
        label="α (time up)"
        term="alphaBeta"
        :error="faults.get('alpha')"
        numeric
      />
      <TextField v-model="draft.beta" label="β (time down)" :error="faults.get('beta')" numeric />
    </div>
    <template v-else-if="draft.model === 'repairs'">
      <TextField
        v-model="draft.repairs.count"
        label="Repairs before replacement"
        :error="faults.get('repairs.count')"
        numeric
      />
      <TextField
        v-model="draft.repairs.lifeFactor"
        label="Each life, as a share of the last"
        unit="%"
        :error="faults.get('repairs.lifeFactor')"
        numeric
      />
      <TextField
        v-model="draft.repairs.repairFactor"
        label="Each repair’s length, times the last"
        unit="×"
        :error="faults.get('repairs.repairFactor')"
        numeric
      />
      <p v-if="result" class="muted small">
        That makes α = {{ format.significant(result.alpha) }} and β = {{ format.significant(result.beta) }}.
      </p>
    </template>
  </section>
</template>

<style scoped>
.columns {
  --column: 120px;
  gap: var(--space-3);
}
</style>
