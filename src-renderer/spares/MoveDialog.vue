<script setup lang="ts">
// Receives more of a part or, given what is `recorded`, sets it to what was counted.
import { call } from '@renderer/core'
import { useFormat } from '@renderer/stores/settings'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import NumberField from '@renderer/ui/NumberField.vue'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import type { Part } from '@shared/api/stock'
import { count } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import { computed, ref } from 'vue'

const props = defineProps<{
  name: string
  expected?: number
  recorded?: number
  reload?: () => Promise<void>
}>()
const emit = defineEmits<{ saved: [parts: Part[]]; close: [] }>()

const format = useFormat()
const { busy, error, run } = useTask()
const isCount = computed(() => props.recorded !== undefined)
const quantity = ref(props.recorded ?? props.expected ?? 1)
const note = ref('')

function save(): void {
  if (busy.value) return
  const move = { name: props.name, quantity: quantity.value, note: note.value.trim() }
  void run(async () => {
    emit(
      'saved',
      await (isCount.value
        ? call('stock.set', { ...move, was: props.recorded })
        : call('stock.receive', move)),
    )
    emit('close')
  })
}
</script>

<template>
  <UiDialog :title="`${isCount ? 'Count' : 'Receive'} ${name}`" @submit="save" @update:open="$emit('close')">
    <NumberField
      v-model="quantity"
      :label="isCount ? 'On the shelf' : 'How many came'"
      quantity="count"
      :schema="isCount ? count : count.min(1)"
      :hint="
        recorded === undefined
          ? undefined
          : `Recorded now: ${format.number(recorded)}, reserved ones included`
      "
      required
    />
    <TextField
      v-model="note"
      label="Note"
      :placeholder="isCount ? 'Optional' : 'Such as the delivery note’s number'"
      :maxlength="MAX.noteLength"
    />
    <ErrorNotice :error="error" :reload="reload && (() => run(async () => reload?.()))" />
    <template #actions>
      <UiButton @click="$emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :busy="busy">{{
        isCount ? 'Save the count' : 'Receive'
      }}</UiButton>
    </template>
  </UiDialog>
</template>
