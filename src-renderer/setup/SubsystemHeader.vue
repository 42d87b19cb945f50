<script setup lang="ts">
import TermHint from '@renderer/ui/TermHint.vue'
</script>

<template>
  <div class="header caption">
    <span class="tall">Subsystem <TermHint term="subsystem" /></span>
    <span class="group">Components</span>
    <span class="tall">Life of one <TermHint term="life" /></span>
    <span class="group">Repair</span>
    <span class="group wide">Replace</span>
    <span class="tall">Crew <TermHint term="crew" /></span>
    <span class="tall" />
    <span class="number">Fitted</span>
    <span class="number">Needed <TermHint term="needed" /></span>
    <span class="number">Cost</span>
    <span class="number">Hours</span>
    <span class="number">Cost</span>
    <span class="number">Hours</span>
    <span>Spare part</span>
  </div>
</template>

<style scoped>
.header {
  position: sticky;
  z-index: 1;
  top: 0;
  display: grid;
  grid-template: 28px 28px / var(--cells);
  min-width: var(--least-width);
  background: var(--surface-sunken);
  font-weight: 600;
}
span {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  padding: 0 var(--space-2);
}
span:first-child {
  padding-left: var(--space-4);
}
.tall {
  grid-row: span 2;
  padding-top: 28px;
}
.group {
  grid-column: span 2;
  margin: 0 var(--space-2);
  padding: var(--space-1) 0 0;
  box-shadow: 0 1px color-mix(in srgb, var(--border-strong) 45%, transparent);
  color: var(--text);
}
.wide {
  grid-column: span 3;
}
.number {
  justify-content: flex-end;
}
</style>
