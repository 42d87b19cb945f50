<script setup lang="ts">
import { ClipboardCheck, ListChecks, Play, Plus, Pointer, Sheet } from '@lucide/vue'
import UiButton from '@renderer/ui/UiButton.vue'

defineProps<{ busy: boolean }>()
defineEmits<{ example: [] }>()

const STEPS = [
  { icon: Pointer, title: 'Tap what failed', text: 'Log the mission and mark the failed components.' },
  { icon: ListChecks, title: 'Read the plan', text: 'The best jobs for your budget, hours and spare parts.' },
  {
    icon: ClipboardCheck,
    title: 'Print it, then tick it off',
    text: 'Stock and history follow the work done.',
  },
]
</script>

<template>
  <section class="welcome card">
    <div class="stack">
      <h2>What to fix in this break</h2>
      <p class="lead muted">
        There is rarely time or money to mend everything. Turnaround picks the jobs that give your system its
        best chance of finishing the next mission.
      </p>
      <div class="row">
        <UiButton variant="primary" :icon="Play" :busy="busy" @click="$emit('example')"
          >Try an example</UiButton
        >
        <UiButton :icon="Sheet" to="/import">Import a table</UiButton>
        <UiButton :icon="Plus" to="/systems/new">New system</UiButton>
      </div>
    </div>
    <ol class="plain-list stack">
      <li v-for="step in STEPS" :key="step.title">
        <span class="emblem"><component :is="step.icon" :size="20" /></span>
        <div>
          <strong>{{ step.title }}</strong>
          <p class="muted">{{ step.text }}</p>
        </div>
      </li>
    </ol>
  </section>
</template>

<style scoped>
.welcome {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-6) var(--space-7);
  padding: clamp(var(--space-4), 3vw, var(--space-7));
}
.welcome > div {
  flex: 3 1 480px;
}
h2 {
  font-size: var(--text-2xl);
  letter-spacing: -0.025em;
}
.lead {
  max-width: 56ch;
  margin-bottom: var(--space-3);
  font-size: var(--text-lg);
}
ol {
  --gap: var(--space-4);
  flex: 2 1 340px;
}
li {
  display: flex;
  align-items: center;
  gap: var(--space-3);
}
.emblem {
  display: grid;
  flex: none;
  place-items: center;
  width: var(--target);
  height: var(--target);
  border-radius: var(--radius-lg);
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
