<script setup lang="ts">
// One button for both states, so that it keeps the focus once pressed.
import { Check } from '@lucide/vue'
import UiButton from '@renderer/ui/UiButton.vue'

defineProps<{ inUse: boolean; text: string; of: string; primary?: boolean }>()
defineEmits<{ use: [] }>()
</script>

<template>
  <UiButton
    :class="{ used: inUse }"
    :variant="primary && !inUse ? 'primary' : 'secondary'"
    :icon="inUse ? Check : undefined"
    :aria-label="`${inUse ? 'In use' : text}: ${of}`"
    :aria-disabled="inUse"
    @click="inUse || $emit('use')"
  >
    {{ inUse ? 'In use' : text }}
  </UiButton>
</template>

<style scoped>
.button.used,
.button.used:hover {
  border-color: transparent;
  background: var(--good-soft);
  color: var(--good);
  opacity: 1;
  cursor: default;
}
</style>
