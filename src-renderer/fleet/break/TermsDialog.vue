<script setup lang="ts">
import { useBreak } from '@renderer/break/state/context'
import NumberField from '@renderer/ui/NumberField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import { amount } from '@shared/model/fields'
import type { Terms } from '@shared/model/fleet'
import { withMachineTerms } from '@shared/planning/break-changes'
import { ref } from 'vue'

const { name, terms } = defineProps<{ name: string; terms: Terms }>()
const emit = defineEmits<{ close: [] }>()
const { edit } = useBreak()
const worth = ref<number | undefined>(terms.worth)
const floor = ref(terms.floor || undefined)

function save(): void {
  edit(withMachineTerms(name, { worth: worth.value, floor: floor.value }))
  emit('close')
}
</script>

<template>
  <UiDialog :title="`Worth and floor of ${name}`" @update:open="emit('close')" @submit="save">
    <NumberField
      v-model="worth"
      label="Worth"
      hint="What its finishing counts for. A machine with a worth of 2 counts as two with 1."
      :schema="amount"
      required
    />
    <NumberField
      v-model="floor"
      label="Reliability floor"
      hint="It goes out only with this chance of finishing, or more."
      quantity="percent"
      placeholder="None"
    />
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary">Save</UiButton>
    </template>
  </UiDialog>
</template>
