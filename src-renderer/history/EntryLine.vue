<script setup lang="ts">
// One component's line in an entry's dialog: its name, its fields and a button that takes it out.
import { X } from '@lucide/vue'
import UiButton from '@renderer/ui/UiButton.vue'

defineProps<{ name: string; detail?: string }>()
defineEmits<{ remove: [] }>()
</script>

<template>
  <div class="line" role="group" :aria-label="name">
    <p class="name">
      <strong>{{ name }}</strong>
      <span v-if="detail" class="muted small">{{ detail }}</span>
    </p>
    <slot />
    <UiButton variant="ghost" :icon="X" :label="`Take out ${name}`" @click="$emit('remove')" />
  </div>
</template>

<style scoped>
.line {
  display: flex;
  flex-wrap: wrap;
  align-items: flex-end;
  gap: var(--space-2);
}
.name {
  display: grid;
  flex: 1 1 160px;
  align-content: center;
  min-width: 0;
  min-height: var(--target);
  overflow-wrap: anywhere;
}
.line > :deep(.field) {
  flex: 0 1 140px;
}
</style>
