<script setup lang="ts" generic="Value extends string | number">
import { ChevronDown } from '@lucide/vue'
import { fieldOf, type FieldProps } from './field'
import FormField from './FormField.vue'

const props = defineProps<
  FieldProps & { options: readonly { value: Value; label: string }[]; disabled?: boolean }
>()
const chosen = defineModel<Value>({ required: true })
</script>

<template>
  <FormField v-slot="{ control }" v-bind="fieldOf(props)">
    <div class="box">
      <select v-model="chosen" v-bind="control" class="input truncate" :disabled="disabled">
        <option v-for="option in options" :key="option.value" :value="option.value">
          {{ option.label }}
        </option>
      </select>
      <ChevronDown :size="16" />
    </div>
  </FormField>
</template>

<style scoped>
.box {
  position: relative;
  display: flex;
  align-items: center;
}
select {
  padding-right: var(--space-6);
  appearance: none;
  cursor: pointer;
}
svg {
  position: absolute;
  right: 10px;
  color: var(--text-muted);
  pointer-events: none;
}
</style>
