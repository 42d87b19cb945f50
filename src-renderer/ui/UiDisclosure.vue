<script setup lang="ts">
// Folds rare things away. Its content exists only while it is open.
import { ChevronRight } from '@lucide/vue'

defineProps<{ title: string; summary?: string }>()
const open = defineModel<boolean>('open', { default: false })
</script>

<template>
  <div class="disclosure">
    <button type="button" :aria-expanded="open" @click="open = !open">
      <ChevronRight :size="18" :class="{ open }" />
      <strong>{{ title }}</strong>
      <span v-if="summary" class="muted truncate">{{ summary }}</span>
    </button>
    <div v-if="open" class="stack"><slot /></div>
  </div>
</template>

<style scoped>
.disclosure {
  min-width: 0;
}
button {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  width: 100%;
  min-height: var(--target);
  padding: 0;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-align: left;
  cursor: pointer;
}
span {
  flex: 1;
}
svg {
  color: var(--text-muted);
  transition: transform 0.12s;
}
svg.open {
  transform: rotate(90deg);
}
</style>
