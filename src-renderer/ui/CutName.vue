<script setup lang="ts">
// A name on one line. Like machines differ at the end of theirs, so that stays in sight where the rest is cut.
import { computed } from 'vue'

/** `after` is added to what stays. */
const { name, after = '' } = defineProps<{ name: string; after?: string }>()
const parts = computed(() => name.split(/(?= \S{1,6}$)/))
</script>

<template>
  <span class="cut-name"
    ><span class="truncate">{{ parts[0] }}</span
    ><span class="truncate ending">{{ parts[1] }}{{ after }}</span></span
  >
</template>

<style scoped>
.cut-name {
  display: inline-flex;
  max-width: 100%;
}
.ending {
  flex: none;
  max-width: 100%;
  white-space: pre;
}
</style>
