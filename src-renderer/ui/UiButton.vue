<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue'
import { computed, type Component } from 'vue'
import { RouterLink, type RouteLocationRaw } from 'vue-router'

const props = withDefaults(
  defineProps<{
    variant?: 'primary' | 'secondary' | 'ghost' | 'danger'
    icon?: Component
    /** The name of a button that shows only its icon. */
    label?: string
    /** Makes it a link. */
    to?: RouteLocationRaw
    type?: 'button' | 'submit'
    /** Ignores presses but, unlike `disabled`, keeps the focus. */
    busy?: boolean
  }>(),
  { variant: 'secondary', type: 'button' },
)

const own = computed(() => (props.to ? { to: props.to } : { type: props.type }))

function ignoreWhileBusy(event: Event): void {
  if (!props.busy) return
  event.preventDefault()
  event.stopImmediatePropagation()
}
</script>

<template>
  <component
    :is="to ? RouterLink : 'button'"
    v-bind="own"
    class="button"
    :class="[variant, { square: !$slots.default }]"
    :aria-label="label"
    :title="label"
    :aria-disabled="busy || undefined"
    @click.capture="ignoreWhileBusy"
  >
    <LoaderCircle v-if="busy" class="spin" :size="18" />
    <component :is="icon" v-else-if="icon" :size="18" />
    <slot />
  </component>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: var(--space-2);
  min-width: var(--target);
  max-width: 100%;
  min-height: var(--target);
  padding: 0 var(--space-4);
  border: 1px solid transparent;
  border-radius: var(--radius);
  background: none;
  color: var(--text);
  font-weight: 500;
  text-decoration: none;
  vertical-align: middle;
  cursor: pointer;
}
.square {
  padding: 0;
}
.primary {
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
}
.primary:hover {
  background: var(--accent-hover);
}
.secondary {
  border-color: var(--border-medium);
  background-color: var(--surface);
  box-shadow: var(--shadow);
}
.ghost:not(.square) {
  padding: 0 var(--space-3);
  color: var(--accent);
}
.ghost.square {
  color: var(--text-muted);
}
.danger {
  background-color: var(--danger);
  color: var(--on-accent);
  font-weight: 600;
}
.secondary:hover,
.ghost:hover,
.danger:hover {
  background-image: linear-gradient(var(--hover), var(--hover));
}
.button[aria-pressed='true'] {
  border-color: var(--accent);
  background-color: var(--accent-soft);
  color: var(--accent);
}
.button:disabled {
  opacity: 0.45;
  pointer-events: none;
}
</style>
