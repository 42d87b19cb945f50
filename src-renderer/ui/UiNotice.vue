<script setup lang="ts">
import { TONE_ICONS, type Tone } from './tone'

withDefaults(defineProps<{ tone?: Tone; title?: string }>(), { tone: 'info' })
</script>

<template>
  <div class="notice" :class="`tone-${tone}`" :role="tone === 'danger' ? 'alert' : undefined">
    <div class="message">
      <component :is="TONE_ICONS[tone]" :size="18" />
      <div class="grow">
        <p v-if="title">
          <strong>{{ title }}</strong>
        </p>
        <slot />
      </div>
    </div>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-2) var(--space-4);
  padding: var(--space-3) var(--space-4);
  /* Chromium 114 ignores a mixed colour in the shorthand. */
  border-width: 1px;
  border-style: solid;
  border-color: color-mix(in srgb, var(--tone) 25%, transparent);
  border-radius: var(--radius);
  background: var(--tone-soft);
}
.message {
  display: flex;
  flex: 1 1 280px;
  gap: var(--space-3);
  min-width: 0;
}
.message > svg {
  margin-top: 1px;
  color: var(--tone);
}
</style>
