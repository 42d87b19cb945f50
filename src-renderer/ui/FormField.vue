<script setup lang="ts">
// A label, hint and error around any control, which binds the slot's `control`.
import { computed, useId } from 'vue'
import { faultSentence, type FieldProps } from './field'
import FieldError from './FieldError.vue'
import TermHint from './TermHint.vue'

const props = defineProps<FieldProps>()
const id = useId()
const noteId = `${id}-note`
const control = computed(() => ({
  id,
  'aria-invalid': props.error ? true : undefined,
  'aria-describedby': props.error || props.hint ? noteId : undefined,
}))
</script>

<template>
  <div class="field">
    <div :class="hideLabel ? 'visually-hidden' : 'label'">
      <label :for="id">{{ label }}</label>
      <TermHint v-if="term && !hideLabel" :term="term" />
    </div>
    <slot :control="control" />
    <FieldError
      v-if="error"
      :id="noteId"
      :cause="error.startsWith('is ') ? faultSentence(label, error) : error"
    />
    <p v-else-if="hint" :id="noteId" class="muted small">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
  min-width: 0;
}
.label {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  font-size: var(--text-sm);
  font-weight: 500;
}
</style>
