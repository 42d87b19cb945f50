<script setup lang="ts">
import { Monitor, Moon, Sun } from '@lucide/vue'
import DataSection from '@renderer/data-safety/DataSection.vue'
import { useFormat, useSettingsStore } from '@renderer/stores/settings'
import { attempt } from '@renderer/ui/errors'
import SegmentedField from '@renderer/ui/SegmentedField.vue'
import SelectField from '@renderer/ui/SelectField.vue'
import TextField from '@renderer/ui/TextField.vue'
import UiCard from '@renderer/ui/UiCard.vue'
import UiScreen from '@renderer/ui/UiScreen.vue'
import { settingsSchema, type Settings } from '@shared/model/settings'
import { check } from '@shared/model/validate'
import { computed, ref, watch, type WritableComputedRef } from 'vue'
import { currencyChoices, FROM_LOCALE, localeChoices } from './choices'

const THEMES = [
  { value: 'system', label: 'Automatic', icon: Monitor },
  { value: 'light', label: 'Light', icon: Sun },
  { value: 'dark', label: 'Dark', icon: Moon },
] as const
const PAPERS = settingsSchema.shape.paper.unwrap().options.map((value) => ({ value, label: value }))

const store = useSettingsStore()
const format = useFormat()

const setting = <Key extends keyof Settings>(key: Key): WritableComputedRef<Settings[Key]> =>
  computed({
    get: () => store.settings[key],
    set: (value) => void attempt(() => store.change({ [key]: value })),
  })

const locale = setting('locale')
const currency = computed({
  get: () => store.settings.currency || (store.settings.currencyFromLocale ? FROM_LOCALE : ''),
  set(chosen) {
    const currencyFromLocale = chosen === FROM_LOCALE
    void attempt(() => store.change({ currency: currencyFromLocale ? '' : chosen, currencyFromLocale }))
  },
})
const usageUnit = setting('usageUnit')
const theme = setting('theme')
const paper = setting('paper')
const locales = computed(() => localeChoices(locale.value))
const currencies = computed(() => currencyChoices(store.settings.currency, store.locale))

const unitText = ref(usageUnit.value)
const unit = computed(() => check(settingsSchema.shape.usageUnit, unitText.value.trim()))
const unitFault = computed(() => {
  if (unit.value.ok) return undefined
  return unitText.value.trim() ? unit.value.faults[0].cause : 'is missing'
})
watch(unit, (typed) => typed.ok && (usageUnit.value = typed.value))
</script>

<template>
  <UiScreen title="Settings">
    <div class="page narrow">
      <UiCard
        title="Figures"
        description="Changes are saved at once. They change how figures are written, and convert nothing."
      >
        <div class="columns">
          <SelectField v-model="locale" label="Numbers and dates" :options="locales" />
          <SelectField v-model="currency" label="Currency" :options="currencies" />
          <TextField
            v-model="unitText"
            label="Unit of missions and ages"
            hint="Such as h, km or cycles"
            :error="unitFault"
          />
        </div>
        <p class="sample row tabular">
          <span class="caption">Looks like</span>
          <span>{{ format.money(12345.5) }}</span>
          <span>{{ format.chance(0.925) }}</span>
          <span>{{ format.usage(4200) }}</span>
          <span>{{ format.dateTime('2026-03-24T14:30') }}</span>
        </p>
      </UiCard>
      <UiCard title="Screen and paper">
        <div class="columns wide-columns">
          <SegmentedField v-model="theme" label="Theme" :options="THEMES" />
          <SegmentedField v-model="paper" label="Paper size" :options="PAPERS" />
        </div>
      </UiCard>
      <DataSection />
    </div>
  </UiScreen>
</template>

<style scoped>
.sample {
  gap: var(--space-1) var(--space-5);
  padding: var(--space-3) var(--space-4);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}
.wide-columns {
  --column: 320px;
}
</style>
