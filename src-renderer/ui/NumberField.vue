<script setup lang="ts">
// The model follows each keystroke that makes a good number. Bad text stays, with its cause, and leaves the model
// as it was; `invalid` then says so, and a UiForm or UiDialog will not submit. A `percent` is 0 to 1 in the model.
import { useSettingsStore } from '@renderer/stores/settings'
import { check } from '@shared/model/validate'
import { parseNumber, type Quantity } from '@shared/text/parse-number'
import { computed, onUnmounted, ref, useTemplateRef, watch, watchPostEffect } from 'vue'
import type { ZodType } from 'zod'
import { fieldOf, type FieldProps } from './field'
import { numberText } from './number-text'
import TextField from './TextField.vue'

const props = defineProps<
  FieldProps & {
    quantity?: Quantity
    /** The range, such as `amount` or `positive` of model/fields. */
    schema?: ZodType<number>
    required?: boolean
    /** In place of the quantity's own. */
    unit?: string
  }
>()
const value = defineModel<number | undefined>()
const invalid = defineModel<boolean>('invalid', { default: false })

const store = useSettingsStore()
const field = useTemplateRef('field')
const text = ref(numberText(value.value, store.locale, props.quantity))
/** A cause waits until the user has left the field or paused, so that "2:" on the way to "2:30" is no error. */
const judged = ref(text.value !== '')
const PAUSE_MS = 700
let pause: number | undefined

const shownUnit = computed(() => {
  const units: Partial<Record<Quantity, string>> = {
    percent: '%',
    hours: 'h',
    money: store.currency,
    usage: store.settings.usageUnit,
  }
  return props.unit ?? units[props.quantity ?? 'number']
})

const reading = computed((): { value?: number; cause?: string } => {
  if (!text.value.trim()) return props.required ? { cause: 'is missing' } : {}
  const { quantity, schema } = props
  const parsed = parseNumber(text.value, {
    locale: store.locale,
    quantity,
    usageUnit: store.settings.usageUnit,
  })
  if (!parsed.ok) return parsed
  if (quantity === 'percent' && (parsed.value < 0 || parsed.value > 1))
    return { cause: 'must be between 0 and 100 %' }
  const checked = schema && check(schema, parsed.value)
  return checked && !checked.ok ? { cause: checked.faults[0].cause } : parsed
})

function type(typed: string): void {
  text.value = typed
  window.clearTimeout(pause)
  if (reading.value.cause) {
    pause = window.setTimeout(() => (judged.value = true), PAUSE_MS)
    return
  }
  judged.value = false
  value.value = reading.value.value
}

watch(value, (now) => {
  if (reading.value.cause || reading.value.value !== now)
    text.value = numberText(now, store.locale, props.quantity)
})
watch(
  [() => store.locale, () => props.quantity],
  () => (text.value = numberText(value.value, store.locale, props.quantity)),
)
watchPostEffect(() => {
  const { cause = '' } = reading.value
  invalid.value = cause !== ''
  const root: HTMLElement | undefined = field.value?.$el
  root?.querySelector('input')?.setCustomValidity(cause)
})
onUnmounted(() => window.clearTimeout(pause))
</script>

<template>
  <TextField
    ref="field"
    v-bind="fieldOf(props)"
    :model-value="text"
    :error="(judged && reading.cause) || error"
    :unit="shownUnit"
    :aria-required="required || undefined"
    numeric
    inputmode="decimal"
    @update:model-value="type"
    @blur="judged ||= text !== ''"
    @invalid="judged = true"
  />
</template>
