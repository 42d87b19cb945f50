<script setup lang="ts">
import { computed, useAttrs, type Component, type StyleValue } from 'vue'
import { fieldOf, type FieldProps } from './field'
import FormField from './FormField.vue'

defineOptions({ inheritAttrs: false })
const props = defineProps<
  FieldProps & {
    multiline?: boolean
    icon?: Component
    /** Shown inside the field, after the text. */
    unit?: string
    numeric?: boolean
  }
>()
const text = defineModel<string>({ required: true })

// Class and style place the whole field; every other attribute is the input's.
const attrs = useAttrs()
const inputAttrs = (): object => ({ ...attrs, class: undefined, style: undefined })
/** A placeholder such as "No limit" takes no unit, and a text such as "150 min" or "85 %" has its own. */
const shownUnit = computed(() =>
  /[\p{L}\p{Sc}%]/u.test(text.value || String(attrs.placeholder ?? '')) ? undefined : props.unit,
)
const padding = computed(
  () => shownUnit.value && { paddingRight: `calc(${shownUnit.value.length * 1.1}ch + 20px)` },
)
const read = (event: Event): string => (event.target as HTMLInputElement).value
</script>

<template>
  <FormField
    v-slot="{ control }"
    v-bind="fieldOf(props)"
    :class="attrs.class"
    :style="attrs.style as StyleValue"
  >
    <div class="box">
      <component :is="icon" v-if="icon" class="icon" :size="18" />
      <component
        :is="multiline ? 'textarea' : 'input'"
        autocomplete="off"
        spellcheck="false"
        v-bind="{ ...control, ...inputAttrs() }"
        class="input"
        :class="{ numeric }"
        :style="padding"
        :value="text"
        @input="text = read($event)"
      />
      <span v-if="shownUnit" class="unit">{{ shownUnit }}</span>
      <slot />
    </div>
  </FormField>
</template>

<style scoped>
.box {
  position: relative;
  display: flex;
  align-items: center;
}
.numeric {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.icon,
.unit {
  position: absolute;
  color: var(--text-muted);
  pointer-events: none;
}
.icon {
  left: var(--space-3);
}
.icon + .input {
  padding-left: 38px;
}
.unit {
  right: var(--space-3);
}
</style>
