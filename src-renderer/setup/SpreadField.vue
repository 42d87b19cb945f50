<script setup lang="ts">
// The spread of one action or task, which goes before that of the whole system.
import TextField from '@renderer/ui/TextField.vue'
import { useEditor } from './editor'

defineProps<{ error?: string }>()
const spread = defineModel<string>({ required: true })
const { draft } = useEditor()
</script>

<template>
  <TextField
    v-model="spread"
    label="Hours vary by"
    term="spread"
    unit="%"
    :placeholder="draft.timeSpread.replace('%', '').trim() || '0'"
    :error="error"
    numeric
  />
</template>
