<script setup lang="ts">
// A screen's title bar over its scrolling body. Screens under a system's tabs are already inside one.
import { ArrowLeft } from '@lucide/vue'
import { watchEffect } from 'vue'
import type { RouteLocationRaw } from 'vue-router'
import UiButton from './UiButton.vue'

const props = defineProps<{
  title: string
  section?: string
  back?: { to: RouteLocationRaw; label: string }
}>()

watchEffect(() => (document.title = [props.section, props.title, 'Turnaround'].filter(Boolean).join(' – ')))
</script>

<template>
  <div class="screen">
    <header class="bar">
      <UiButton
        v-if="back"
        class="back"
        variant="ghost"
        :icon="ArrowLeft"
        :to="back.to"
        :label="back.label"
      />
      <h1 class="truncate" tabindex="-1" :title="title">{{ title }}</h1>
      <slot name="tabs" />
      <div class="row push"><slot name="actions" /></div>
    </header>
    <div class="body"><slot /></div>
  </div>
</template>

<style scoped>
.screen {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.bar {
  display: flex;
  flex: none;
  align-items: center;
  gap: 0 var(--space-4);
  min-height: 56px;
  padding: 0 var(--space-5);
  background: var(--surface);
  box-shadow: inset 0 -1px var(--border);
}
.bar > .row {
  flex: none;
  max-width: 100%;
  padding-block: var(--space-1);
}
.back {
  margin-inline: calc(-1 * var(--space-3));
}
h1 {
  font-size: 1.125rem;
  line-height: var(--target);
}
.body {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: auto;
}
@media (max-width: 1000px) {
  .bar {
    flex-wrap: wrap;
  }
  h1 {
    flex: 1 1 140px;
  }
}
@media (max-width: 800px) {
  .bar {
    padding: 0 var(--space-3);
  }
}
/* In a short window the bar scrolls away with the rest. */
@media (max-height: 500px) {
  .screen {
    height: auto;
    min-height: 100%;
  }
  .body {
    flex: 1 0 auto;
    overflow: visible;
  }
}
</style>
