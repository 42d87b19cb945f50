<script setup lang="ts">
import type { Term } from '@renderer/ui/glossary'
import TermHint from '@renderer/ui/TermHint.vue'
import { useId } from 'vue'

defineProps<{ title: string; note?: string; term?: Term }>()
const id = useId()
</script>

<template>
  <section class="plan-section" :aria-labelledby="id">
    <div class="row">
      <h3 :id="id">{{ title }}</h3>
      <TermHint v-if="term" :term="term" />
    </div>
    <p v-if="note" class="muted small">{{ note }}</p>
    <slot />
  </section>
</template>

<style scoped>
.plan-section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
}
.plan-section:not(:first-child) {
  margin-top: var(--space-2);
}
</style>
