<script setup lang="ts">
// A date and time in the format chosen in Settings, which a native field would ignore. As in a NumberField, bad text
// stays with its cause, leaves the model as it was, and keeps its form from being sent.
import { CalendarDays } from '@lucide/vue'
import { useSettingsStore } from '@renderer/stores/settings'
import { dateFieldText, readDateField } from '@shared/text/date-field'
import { computed, ref, useTemplateRef, watch, watchPostEffect } from 'vue'
import { fieldOf, type FieldProps } from './field'
import TextField from './TextField.vue'
import UiButton from './UiButton.vue'

const props = defineProps<FieldProps & { required?: boolean; placeholder?: string }>()
const value = defineModel<string | undefined>()
const invalid = defineModel<boolean>('invalid', { default: false })

const store = useSettingsStore()
const root = useTemplateRef('root')
const picker = useTemplateRef('picker')
const spelt = (): string => (value.value ? dateFieldText(value.value, store.locale) : '')
const text = ref(spelt())
const judged = ref(false)

const reading = computed((): { value?: string; cause?: string } => {
  if (text.value.trim()) return readDateField(text.value, store.locale)
  return props.required ? { cause: 'is missing' } : {}
})

function type(typed: string): void {
  text.value = typed
  if (reading.value.cause) return
  judged.value = false
  value.value = reading.value.value
}

/** Writing it out again shows how it was read. */
function leave(): void {
  judged.value = true
  if (!reading.value.cause) text.value = spelt()
}

function pick({ target }: Event): void {
  const picked = (target as HTMLInputElement).value
  if (picked) type(dateFieldText(picked, store.locale))
}

watch(value, (now) => reading.value.value !== now && (text.value = spelt()))
watchPostEffect(() => {
  const { cause = '' } = reading.value
  invalid.value = cause !== ''
  root.value?.querySelector('input')?.setCustomValidity(cause)
})
</script>

<template>
  <div ref="root" class="date-time">
    <TextField
      v-bind="fieldOf(props)"
      :model-value="text"
      :placeholder="placeholder"
      :error="(judged && reading.cause) || error"
      :aria-required="required || undefined"
      @update:model-value="type"
      @blur="leave"
      @invalid="judged = true"
    >
      <UiButton
        class="pick"
        variant="ghost"
        :icon="CalendarDays"
        label="Pick from a calendar"
        @click="picker?.showPicker()"
      />
      <input
        ref="picker"
        class="picker"
        type="datetime-local"
        tabindex="-1"
        aria-hidden="true"
        :value="value"
        @input="pick"
      />
    </TextField>
  </div>
</template>

<style scoped>
.date-time {
  min-width: 0;
}
.date-time :deep(.input) {
  padding-right: var(--target);
  font-variant-numeric: tabular-nums;
}
.pick {
  position: absolute;
  right: 0;
}
/* It only anchors the calendar. */
.picker {
  position: absolute;
  inset: 0;
  width: 100%;
  visibility: hidden;
}
</style>
