<script setup lang="ts">
// The heading of a screen under the Scenarios tab. The slot holds its buttons.
import { ArrowLeft } from '@lucide/vue'
import { addressOf } from '@renderer/frame/address'
import { useCurrentSystem } from '@renderer/stores/system'
import UiButton from '@renderer/ui/UiButton.vue'

defineProps<{ title: string; note?: string }>()
const system = useCurrentSystem()
</script>

<template>
  <div class="row">
    <UiButton :icon="ArrowLeft" label="Back to Scenarios" :to="`${addressOf(system)}/scenarios`" />
    <div class="titles">
      <h2>{{ title }}</h2>
      <p class="muted small">{{ note }}</p>
    </div>
    <slot />
  </div>
</template>

<style scoped>
.titles {
  flex: 1 1 160px;
  min-width: 0;
  padding-left: var(--space-1);
}
</style>
