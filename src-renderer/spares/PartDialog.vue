<script setup lang="ts">
import { call } from '@renderer/core'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import NumberField from '@renderer/ui/NumberField.vue'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import type { Part } from '@shared/api/stock'
import { count, name as nameSchema } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import { check } from '@shared/model/validate'
import { computed, ref } from 'vue'

/** With no `part`, it adds one. */
const { part, parts } = defineProps<{ part?: Part; parts: Part[] }>()
const emit = defineEmits<{ saved: [parts: Part[]]; close: [] }>()

const { busy, error, run } = useTask()
const newName = ref('')
const quantity = ref<number>()
const partNumber = ref(part?.partNumber ?? '')
const reorderLevel = ref(part?.reorderLevel)
const tried = ref(false)

const nameFault = computed(() => {
  if (part) return undefined
  const checked = check(nameSchema, newName.value.trim())
  if (!checked.ok) return checked.faults[0].cause
  return parts.some(({ name }) => name === checked.value) ? 'is already in the list' : undefined
})

function save(): void {
  tried.value = true
  if (nameFault.value || busy.value) return
  const details = { partNumber: partNumber.value.trim() || undefined, reorderLevel: reorderLevel.value }
  void run(async () => {
    emit(
      'saved',
      await (part
        ? call('stock.describe', { name: part.name, ...details })
        : call('stock.set', { name: newName.value.trim(), quantity: quantity.value ?? 0, ...details })),
    )
    emit('close')
  })
}
</script>

<template>
  <UiDialog :title="part?.name ?? 'Add a spare part'" @submit="save" @update:open="$emit('close')">
    <template v-if="!part">
      <TextField v-model="newName" label="Name" :error="tried ? nameFault : undefined" />
      <NumberField v-model="quantity" label="On hand" quantity="count" :schema="count" required />
    </template>
    <TextField v-model="partNumber" label="Part number" placeholder="Optional" :maxlength="MAX.nameLength" />
    <NumberField
      v-model="reorderLevel"
      label="Reorder level"
      placeholder="None"
      hint="The part is marked for ordering when no more than this are free."
      quantity="count"
      :schema="count"
    />
    <ErrorNotice :error="error" />
    <template #actions>
      <UiButton @click="$emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :busy="busy">{{ part ? 'Save' : 'Add' }}</UiButton>
    </template>
  </UiDialog>
</template>
