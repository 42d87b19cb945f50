<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'

defineProps<{ cause: string }>()
</script>

<template>
  <p class="field-error" role="alert">
    <CircleAlert :size="14" /><span>{{ cause }}</span>
  </p>
</template>

<style scoped>
.field-error {
  display: flex;
  gap: var(--space-1);
  color: var(--danger);
  font-size: var(--text-sm);
  font-weight: 400;
  line-height: 18px;
  text-align: left;
}
svg {
  margin-top: 2px;
}
span {
  min-width: 0;
}
span::first-letter {
  text-transform: uppercase;
}
</style>
