<script setup lang="ts">
// The ways to start a study.
import { Factory, GraduationCap, Plus, Sheet } from '@lucide/vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiCard from '@renderer/ui/UiCard.vue'
import { STUDY_EXAMPLES } from '@shared/studies/examples'
import { ref } from 'vue'
import { RouterLink } from 'vue-router'
import FromSystemDialog from './redundancy/FromSystemDialog.vue'

const KINDS = [
  {
    kind: 'redundancy',
    title: 'Redundancy',
    question: 'How many units of which make to install, and how to share out the maintenance resources.',
  },
  {
    kind: 'rates',
    title: 'Rates',
    question:
      'Which failure rate to buy and which repair rate to staff for, to reach an availability at least cost.',
  },
]

const choosingSystem = ref(false)
</script>

<template>
  <div class="columns">
    <UiCard v-for="{ kind, title, question } in KINDS" :key="kind" :title="title" :description="question">
      <div class="row">
        <UiButton variant="primary" :icon="Plus" :to="`/studies/new?kind=${kind}`"
          >New {{ kind }} study</UiButton
        >
        <UiButton v-if="kind === 'redundancy'" :icon="Factory" @click="choosingSystem = true"
          >Start from a system</UiButton
        >
      </div>
      <ul class="plain-list" :aria-label="`${title} examples`">
        <li
          v-for="{ key, study, description } in STUDY_EXAMPLES.filter(({ study }) => study.study === kind)"
          :key="key"
        >
          <RouterLink :to="`/studies/new?example=${key}`">
            <GraduationCap :size="18" />
            <strong>{{ study.name }}</strong>
            <span class="muted small">{{ description }}</span>
          </RouterLink>
        </li>
      </ul>
    </UiCard>
  </div>
  <UiCard title="Life data" description="Fit an MTBF or a Weibull life to a table of times to failure.">
    <template #actions><UiButton :icon="Sheet" to="/studies/life-data">Fit life data</UiButton></template>
  </UiCard>
  <FromSystemDialog v-if="choosingSystem" @close="choosingSystem = false" />
</template>

<style scoped>
.columns {
  --column: 400px;
  align-items: stretch;
}
li a {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 0 var(--space-3);
  margin-inline: calc(-1 * var(--space-2));
  padding: var(--space-2);
  border-radius: var(--radius);
  text-decoration: none;
}
li a:hover {
  background: var(--hover);
}
li svg {
  grid-row: span 2;
}
</style>
