<script setup lang="ts">
// Unlike a native box, it shows only what the log holds, and is large enough for a glove.
import { Check } from '@lucide/vue'

defineProps<{ label: string; ticked: boolean }>()
</script>

<template>
  <button type="button" role="checkbox" :aria-checked="ticked" :aria-label="label">
    <span :class="{ ticked }"><Check v-if="ticked" :size="20" :stroke-width="3" /></span>
  </button>
</template>

<style scoped>
button {
  display: grid;
  flex: none;
  place-items: center;
  width: var(--target);
  height: var(--target);
  padding: 0;
  border: 0;
  border-radius: var(--radius);
  background: none;
  cursor: pointer;
}
button:hover {
  background: var(--hover);
}
span {
  display: grid;
  place-items: center;
  width: 28px;
  height: 28px;
  border: 2px solid var(--border-strong);
  border-radius: 6px;
}
.ticked {
  border-color: var(--good);
  background: var(--good);
  color: var(--surface);
}
</style>
