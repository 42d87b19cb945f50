<script setup lang="ts">
import TextField from '@renderer/ui/TextField.vue'
import { MAX } from '@shared/model/limits'

defineProps<{ label: string }>()
const findings = defineModel<string>({ required: true })
</script>

<template>
  <TextField
    v-model="findings"
    class="findings"
    :label="label"
    placeholder="Optional"
    multiline
    :rows="Math.min(5, findings.split('\n').length)"
    :maxlength="MAX.noteLength"
  />
</template>

<style scoped>
.findings :deep(textarea) {
  padding-block: 10px;
}
</style>
