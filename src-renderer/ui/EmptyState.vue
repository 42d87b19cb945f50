<script setup lang="ts">
// The slot holds the buttons that would fill the emptiness.
import type { Component } from 'vue'

defineProps<{ icon: Component; title: string; text?: string }>()
</script>

<template>
  <div class="empty">
    <span class="emblem"><component :is="icon" :size="24" /></span>
    <h2>{{ title }}</h2>
    <p v-if="text" class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="row"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-7) var(--space-4);
  text-align: center;
}
.emblem {
  display: grid;
  place-items: center;
  width: 52px;
  height: 52px;
  margin-bottom: var(--space-2);
  border-radius: var(--radius-lg);
  background: var(--accent-soft);
  color: var(--accent);
}
h2,
p {
  max-width: min(56ch, 100%);
}
.row {
  justify-content: center;
  margin-top: var(--space-3);
}
</style>
