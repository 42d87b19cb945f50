<script setup lang="ts">
import { useFormat } from '@renderer/stores/settings'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { Joining } from '@shared/api/machine-types'
import { someOf } from '@shared/text/lists'
import { computed } from 'vue'

/** `model` names the system whose set-up they take. */
const { machines } = defineProps<{ model: string; machines: Joining[] }>()
const format = useFormat()
const unchanged = computed(() => machines.flatMap(({ name, changes }) => (changes.length === 0 ? name : [])))
const changed = computed(() => machines.filter(({ changes }) => changes.length > 0))
</script>

<template>
  <section class="stack" aria-label="What would change" aria-live="polite">
    <UiNotice
      v-for="{ id, name, changes, loses } in changed"
      :key="id"
      :tone="loses ? 'warning' : 'info'"
      :title="name"
    >
      <ul>
        <li v-for="change in changes" :key="change">{{ change }}</li>
      </ul>
      <p v-if="loses">
        What is removed stays in the history, but no longer counts in plans or lives. If {{ model }} has it
        under another name, cancel and give it that name first.
      </p>
    </UiNotice>
    <UiNotice v-if="unchanged.length > 0" tone="good"
      >Nothing changes in {{ someOf(unchanged, format) }}.</UiNotice
    >
  </section>
</template>

<style scoped>
section {
  --gap: var(--space-2);
  overflow-wrap: anywhere;
}
ul {
  margin: var(--space-1) 0;
  padding-left: var(--space-4);
}
</style>
