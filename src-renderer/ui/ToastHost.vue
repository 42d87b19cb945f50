<script setup lang="ts">
import { toasts } from './toast'
import ToastItem from './ToastItem.vue'
</script>

<template>
  <section class="toasts" aria-label="Messages" aria-live="polite">
    <ToastItem v-for="shown in toasts" :key="shown.id" :toast="shown" />
  </section>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 40;
  bottom: var(--space-4);
  left: 88px;
  display: flex;
  flex-direction: column;
  align-items: flex-start;
  gap: var(--space-2);
  width: min(480px, 100vw - 104px);
  pointer-events: none;
}
</style>
