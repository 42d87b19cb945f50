<script setup lang="ts">
import { useId } from 'vue'
import type { Term } from './glossary'
import TermHint from './TermHint.vue'

/** `flush` lets a table run to the card's edges. */
defineProps<{ title: string; description?: string; term?: Term; flush?: boolean }>()
const id = useId()
</script>

<template>
  <section class="card stack" :class="{ flush }" :aria-labelledby="id">
    <div class="head row">
      <div class="titles">
        <div class="title">
          <h2 :id="id">{{ title }}</h2>
          <TermHint v-if="term" :term="term" />
        </div>
        <p v-if="description" class="muted small">{{ description }}</p>
      </div>
      <slot name="actions" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
.flush > .head {
  padding: var(--space-4) var(--space-4) 0;
}
.titles {
  flex: 1 1 200px;
  min-width: 0;
}
.title {
  display: flex;
  align-items: center;
  gap: var(--space-1);
}
h2 {
  min-width: 0;
}
p {
  margin-top: 2px;
}
</style>
