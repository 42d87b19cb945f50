<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue'
import UiButton from '@renderer/ui/UiButton.vue'

defineProps<{ of: string; more: boolean }>()
</script>

<template>
  <UiButton
    class="details"
    :class="{ more }"
    variant="ghost"
    :icon="SlidersHorizontal"
    :label="`Details of ${of}${more ? ', with more than the table shows' : ''}`"
  />
</template>

<style scoped>
.details {
  position: relative;
}
.more::after {
  position: absolute;
  top: 8px;
  right: 7px;
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--accent);
  content: '';
}
</style>
