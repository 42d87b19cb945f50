<script setup lang="ts">
import { useFormat } from '@renderer/stores/settings'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { taskNotes } from '@shared/planning/task-notes'
import PagedItems from '@renderer/ui/PagedItems.vue'
import { computed } from 'vue'
import PlanLines from './PlanLines.vue'
import PlanSection from './PlanSection.vue'

const props = defineProps<{ scenario: Scenario; plan: Plan }>()
const format = useFormat()
const notes = computed(() => taskNotes(props.scenario, props.plan, format))
</script>

<template>
  <PlanSection v-if="notes.length > 0" title="Why these tasks" term="task">
    <PlanLines v-slot="{ item }" :items="notes" :key-of="({ name }) => name">
      <div class="grow note">
        <strong>{{ item.name }}</strong>
        <p class="muted small">{{ item.reason }}</p>
        <PagedItems v-slot="{ shown }" :items="item.savings" :first="3">
          <p v-for="saving in shown" :key="saving">{{ saving }}</p>
        </PagedItems>
      </div>
    </PlanLines>
  </PlanSection>
</template>

<style scoped>
.note {
  display: grid;
  gap: 2px;
  padding-block: var(--space-1);
}
</style>
