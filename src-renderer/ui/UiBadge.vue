<script setup lang="ts">
import type { Component } from 'vue'
import type { Tone } from './tone'

withDefaults(defineProps<{ tone?: Tone; icon?: Component }>(), { tone: 'neutral' })
</script>

<template>
  <span class="badge" :class="`tone-${tone}`"><component :is="icon" v-if="icon" :size="13" /><slot /></span>
</template>

<style scoped>
.badge {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: var(--space-1);
  padding: 2px var(--space-2);
  border-radius: 999px;
  background: var(--tone-soft);
  color: var(--tone);
  font-size: var(--text-xs);
  font-weight: 600;
  vertical-align: middle;
  white-space: nowrap;
}
</style>
