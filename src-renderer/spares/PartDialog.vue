<script setup lang="ts">
import { call } from '@renderer/core'
import { useFormat } from '@renderer/stores/settings'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import NumberField from '@renderer/ui/NumberField.vue'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import type { Part } from '@shared/api/stock'
import { count, name as nameSchema } from '@shared/model/fields'
import { check } from '@shared/model/validate'
import { computed, ref } from 'vue'

/** With no `name`, it adds a part. */
const props = defineProps<{ name?: string; parts: Part[]; reload: () => Promise<void> }>()
const emit = defineEmits<{ saved: [parts: Part[]]; close: [] }>()

const format = useFormat()
const { busy, error, run } = useTask()
const was = computed(() => props.parts.find((part) => part.name === props.name)?.quantity)
const newName = ref('')
const quantity = ref(was.value)
const tried = ref(false)

const nameFault = computed(() => {
  if (props.name !== undefined) return undefined
  const checked = check(nameSchema, newName.value.trim())
  if (!checked.ok) return checked.faults[0].cause
  return props.parts.some((part) => part.name === checked.value) ? 'is already in the list' : undefined
})

function save(): void {
  tried.value = true
  if (nameFault.value) return
  void run(async () => {
    const name = props.name ?? newName.value.trim()
    emit('saved', await call('stock.set', { name, quantity: quantity.value ?? 0, was: was.value }))
    emit('close')
  })
}
</script>

<template>
  <UiDialog :title="name ?? 'Add a spare part'" @submit="save" @update:open="$emit('close')">
    <TextField
      v-if="name === undefined"
      v-model="newName"
      label="Name"
      :error="tried ? nameFault : undefined"
    />
    <NumberField
      v-model="quantity"
      label="In stock"
      quantity="count"
      :schema="count"
      :hint="was === undefined ? undefined : `Recorded now: ${format.number(was)}`"
      required
    />
    <ErrorNotice :error="error" :reload="() => run(reload)" />
    <template #actions>
      <UiButton @click="$emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :busy="busy">{{
        name === undefined ? 'Add' : 'Save'
      }}</UiButton>
    </template>
  </UiDialog>
</template>
