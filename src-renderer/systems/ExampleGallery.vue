<script setup lang="ts">
import { Boxes, Factory, GraduationCap } from '@lucide/vue'
import type { Example } from '@shared/api/systems'

defineProps<{ examples: Example[] }>()
defineEmits<{ choose: [example: Example] }>()

const SOURCES = [
  { source: 'plant', title: 'Like a real plant, with some history', icon: Factory },
  { source: 'paper', title: 'From the published papers', icon: GraduationCap },
]
</script>

<template>
  <section v-for="{ source, title, icon } in SOURCES" :key="source" class="stack">
    <h2 class="caption">{{ title }}</h2>
    <div class="gallery">
      <button
        v-for="example in examples.filter((each) => each.source === source)"
        :key="example.key"
        type="button"
        class="card"
        @click="$emit('choose', example)"
      >
        <component :is="example.machines ? Boxes : icon" :size="18" />
        <strong>{{ example.name }}</strong>
        <span class="muted small">{{ example.description }}</span>
      </button>
    </div>
  </section>
</template>

<style scoped>
section {
  --gap: var(--space-2);
  margin-bottom: var(--space-2);
}
h2 {
  letter-spacing: 0;
}
.gallery {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(340px, 100%), 1fr));
  gap: var(--space-3);
}
button {
  display: grid;
  grid-template-columns: auto 1fr;
  align-content: start;
  gap: var(--space-1) var(--space-3);
  text-align: left;
  cursor: pointer;
}
button:hover {
  border-color: var(--accent);
}
svg {
  grid-row: span 2;
  color: var(--accent);
}
</style>
