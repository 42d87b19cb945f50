<script setup lang="ts">
// Fits lives to a table from outside any system's history. It stores nothing unless a life is put to use.
import { call } from '@renderer/core'
import LifeDataInput from '@renderer/import/LifeDataInput.vue'
import { useAnswer } from '@renderer/search/following'
import { useSettingsStore } from '@renderer/stores/settings'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiCard from '@renderer/ui/UiCard.vue'
import UiScreen from '@renderer/ui/UiScreen.vue'
import type { LifeData } from '@shared/api/imports'
import type { Life } from '@shared/model/equipment'
import { tableEvidence } from '@shared/text/estimates'
import { createFormat } from '@shared/text/format'
import { computed, shallowRef } from 'vue'
import FindingsView from './FindingsView.vue'
import UseLifeDialog from './UseLifeDialog.vue'

const store = useSettingsStore()
const data = shallowRef<LifeData>()
const fit = useAnswer(
  () => data.value,
  async (table, options) => table && call('lives.fit', { rows: table.lives }, options),
)
const findings = computed(() => (fit.stale ? undefined : fit.output))

const unit = computed(() => data.value?.unit ?? store.settings.usageUnit)
const format = computed(() =>
  createFormat({ ...store.settings, locale: store.locale, usageUnit: unit.value }),
)
const chosen = shallowRef<Life>()
</script>

<template>
  <UiScreen title="Life data" :back="{ to: '/studies', label: 'Back to Studies' }">
    <div class="page">
      <p v-if="!data" class="muted">
        Fit a Weibull life and an MTBF to times to failure from a test, a supplier or another plant.
      </p>
      <LifeDataInput @read="data = $event" />
      <ErrorNotice title="No life could be fitted" :error="fit.error" :retry="fit.again" />
      <UiCard
        v-if="findings"
        title="Fitted lives"
        term="interval"
        :description="`${tableEvidence(findings, format)}.`"
      >
        <FindingsView :findings="findings" :plot="findings.plot" :format="format">
          <template #use="{ life, law }">
            <UiButton @click="chosen = life"
              >Use in a system…<span class="visually-hidden"> {{ law }}</span></UiButton
            >
          </template>
        </FindingsView>
      </UiCard>
      <p v-else-if="fit.slow" class="card muted" role="status">Fitting…</p>
    </div>
    <UseLifeDialog v-if="chosen" :life="chosen" :unit="unit" @close="chosen = undefined" />
  </UiScreen>
</template>
