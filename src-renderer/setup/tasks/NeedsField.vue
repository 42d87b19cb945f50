<script setup lang="ts">
import NeedsMenu from './NeedsMenu.vue'

defineProps<{ label: string }>()
const needer = defineModel<{ needs: string[] }>({ required: true })
</script>

<template>
  <div class="stack">
    <span class="label" aria-hidden="true">{{ label }}</span>
    <NeedsMenu :model-value="needer" :label="label" />
  </div>
</template>

<style scoped>
.stack {
  gap: var(--space-1);
}
.label {
  font-size: var(--text-sm);
  font-weight: 500;
}
</style>
