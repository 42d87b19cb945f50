<script setup lang="ts">
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import { MAX } from '@shared/model/limits'
import { computed, ref } from 'vue'

/** `hintFor` says what a name would do, where that is more than a change of name. */
const props = defineProps<{
  name: string
  description: string
  list?: string
  hintFor?: (name: string) => string | undefined
}>()
const emit = defineEmits<{ rename: [name: string]; close: [] }>()

const text = ref(props.name)
const tried = ref(false)
const typed = computed(() => text.value.trim())

function submit(): void {
  tried.value = true
  if (!typed.value) return
  if (typed.value !== props.name) emit('rename', typed.value)
  emit('close')
}
</script>

<template>
  <UiDialog
    :title="`Rename “${name}”`"
    :description="description"
    @submit="submit"
    @update:open="$emit('close')"
  >
    <TextField
      v-model="text"
      label="New name"
      :list="list"
      :maxlength="MAX.nameLength"
      :hint="typed && typed !== name ? hintFor?.(typed) : undefined"
      :error="tried && !typed ? 'is missing' : undefined"
    />
    <template #actions>
      <UiButton @click="$emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary">Rename</UiButton>
    </template>
  </UiDialog>
</template>
