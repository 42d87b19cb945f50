<script setup lang="ts">
defineProps<{ label: string; hideLabel?: boolean; disabled?: boolean }>()
const checked = defineModel<boolean>({ required: true })
</script>

<template>
  <label class="check" :class="{ bare: hideLabel }">
    <input v-model="checked" type="checkbox" :disabled="disabled" />
    <span :class="{ 'visually-hidden': hideLabel }">{{ label }}</span>
  </label>
</template>

<style scoped>
.check {
  position: relative;
  display: inline-flex;
  align-items: center;
  gap: var(--space-2);
  min-width: var(--target);
  min-height: var(--target);
  vertical-align: middle;
  cursor: pointer;
}
.bare {
  justify-content: center;
}
span {
  min-width: 0;
}
</style>
