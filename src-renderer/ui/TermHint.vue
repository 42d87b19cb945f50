<script setup lang="ts">
import { CircleQuestionMark } from '@lucide/vue'
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { GLOSSARY, type Term } from './glossary'

defineProps<{ term: Term }>()
</script>

<template>
  <PopoverRoot>
    <PopoverTrigger class="term-hint">
      <CircleQuestionMark :size="15" /><span class="visually-hidden">Explain: {{ GLOSSARY[term].name }}</span>
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="term-text floating" side="top" :side-offset="8" :collision-padding="8">
        <strong>{{ GLOSSARY[term].name }}</strong>
        <p>{{ GLOSSARY[term].text }}</p>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style>
.term-hint {
  position: relative;
  display: inline-grid;
  flex: none;
  place-items: center;
  width: 18px;
  height: 18px;
  padding: 0;
  border: 0;
  border-radius: 50%;
  background: none;
  color: var(--text-muted);
  vertical-align: middle;
  cursor: help;
}
/* A full-size target around a small icon, reaching up so that it covers no field below. */
.term-hint::after {
  position: absolute;
  inset: -22px -13px -4px;
  content: '';
}
.term-hint:hover {
  color: var(--accent);
}
.term-text {
  max-width: min(320px, 90vw);
  padding: var(--space-3) var(--space-4);
}
</style>
