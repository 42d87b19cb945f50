<script setup lang="ts">
// Submits only when every field can be read; otherwise it goes to the first that cannot.
import { nextTick, useTemplateRef } from 'vue'

const emit = defineEmits<{ submit: [] }>()
const form = useTemplateRef('form')

async function submit(): Promise<void> {
  if (form.value?.checkValidity()) return emit('submit')
  await nextTick()
  form.value?.querySelector<HTMLElement>(':is(input, select, textarea):invalid')?.focus()
}
</script>

<template>
  <form ref="form" novalidate @submit.prevent="submit"><slot /></form>
</template>
