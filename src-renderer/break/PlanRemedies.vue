<script setup lang="ts">
import { addressOf } from '@renderer/frame/address'
import NoPlanNotice from '@renderer/plan/NoPlanNotice.vue'
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import type { NoPlan, Remedy } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { remedyLabel } from '@shared/planning/wording'
import { useBreak } from './state/context'

defineProps<{ result: NoPlan; scenario: Scenario }>()
const emit = defineEmits<{ used: [] }>()
const { system, live, apply } = useBreak()
const format = useFormat()

function use(remedy: Remedy): void {
  if (live.stale.value) return
  void apply(remedy.changes, `Applied: ${remedyLabel(remedy, format)}`)
  emit('used')
}
</script>

<template>
  <NoPlanNotice :result="result" :scenario="scenario">
    <div class="row remedies">
      <UiButton v-for="(remedy, index) in result.remedies" :key="index" @click="use(remedy)">{{
        remedyLabel(remedy, format)
      }}</UiButton>
      <UiButton
        v-if="result.status === 'infeasible' && result.remedies.length === 0"
        :to="`${addressOf(system)}/setup`"
        >Open the set-up</UiButton
      >
    </div>
  </NoPlanNotice>
</template>

<style scoped>
.remedies:not(:empty) {
  margin-top: var(--space-3);
}
.remedies > .button {
  padding-block: var(--space-2);
}
</style>
