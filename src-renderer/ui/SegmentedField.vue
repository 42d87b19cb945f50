<script setup lang="ts" generic="Value extends string | number">
// A choice among a few short options, all in view.
import { useId, type Component } from 'vue'

defineProps<{
  label: string
  hideLabel?: boolean
  options: readonly { value: Value; label: string; icon?: Component }[]
}>()
const chosen = defineModel<Value>({ required: true })
const group = useId()
</script>

<template>
  <fieldset>
    <legend :class="{ 'visually-hidden': hideLabel }">{{ label }}</legend>
    <div class="segments">
      <label v-for="option in options" :key="option.value" :class="{ chosen: option.value === chosen }">
        <input v-model="chosen" type="radio" :name="group" :value="option.value" />
        <component :is="option.icon" v-if="option.icon" :size="16" />
        {{ option.label }}
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
fieldset {
  position: relative;
}
legend {
  margin-bottom: var(--space-1);
  font-size: var(--text-sm);
  font-weight: 500;
}
.segments {
  display: flex;
  flex-wrap: wrap;
  border-radius: var(--radius);
  background: var(--surface-sunken);
}
label {
  position: relative;
  display: flex;
  flex: 1 0 auto;
  align-items: center;
  justify-content: center;
  gap: var(--space-2);
  min-height: var(--target);
  padding: 0 var(--space-3);
  border: 1px solid transparent;
  border-radius: var(--radius);
  color: var(--text-muted);
  font-weight: 500;
}
label:hover {
  color: var(--text);
}
label.chosen {
  border-color: var(--accent);
  background: var(--surface);
  color: var(--accent);
}
label input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  border-radius: var(--radius);
  appearance: none;
  cursor: pointer;
}
</style>
