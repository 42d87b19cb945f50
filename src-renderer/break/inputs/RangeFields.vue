<script setup lang="ts">
// The model changes only when both ends are given in order, or neither is.
import NumberField from '@renderer/ui/NumberField.vue'
import { amount } from '@shared/model/fields'
import type { Axis } from '@shared/model/goal'
import { computed, ref, watch } from 'vue'

const { axis } = defineProps<{ axis: Axis }>()
const range = defineModel<[number, number]>()

const ideal = ref(range.value?.[0])
const worst = ref(range.value?.[1])
const quantity = axis === 'cost' ? 'money' : 'hours'
const reversed = computed(() => (ideal.value ?? 0) > (worst.value ?? Infinity))
const lacking = (end: number | undefined, other: number | undefined): string | undefined =>
  end === undefined && other !== undefined ? 'A range needs both ends.' : undefined

watch([ideal, worst], ([from, to]) => {
  if (from === range.value?.[0] && to === range.value?.[1]) return
  if (from === undefined && to === undefined) range.value = undefined
  else if (from !== undefined && to !== undefined && from <= to) range.value = [from, to]
})
watch(
  () => range.value?.join(),
  () => {
    ideal.value = range.value?.[0]
    worst.value = range.value?.[1]
  },
)
</script>

<template>
  <div class="columns">
    <NumberField
      v-model="ideal"
      :label="`Ideal ${axis}`"
      :quantity="quantity"
      :schema="amount"
      :hint="lacking(ideal, worst)"
    />
    <NumberField
      v-model="worst"
      :label="`Worst ${axis}`"
      :quantity="quantity"
      :schema="amount"
      :hint="lacking(worst, ideal)"
      :error="reversed ? 'must be no lower than the ideal' : undefined"
    />
  </div>
</template>
