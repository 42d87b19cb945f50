<script setup lang="ts">
import { Check } from '@lucide/vue'
import PlanSection from '@renderer/plan/PlanSection.vue'
import PagedItems from '@renderer/ui/PagedItems.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import type { Plan } from '@shared/model/plan'
import { computed } from 'vue'
import { comparedJobs } from './compared-jobs'

const props = defineProps<{ columns: { letter: string; title: string; inUse: boolean; plan?: Plan }[] }>()
const jobs = computed(() => comparedJobs(props.columns.map(({ plan }) => plan)))
</script>

<template>
  <PlanSection v-if="jobs.length > 0" title="Their jobs, side by side">
    <PagedItems v-slot="{ shown }" :items="jobs" :first="30">
      <UiTable label="Jobs of each goal’s plan">
        <thead>
          <tr>
            <th scope="col">Job</th>
            <th
              v-for="{ letter, title, inUse } in columns"
              :key="letter"
              scope="col"
              class="mark"
              :class="{ 'in-use': inUse }"
              :title="title"
            >
              {{ letter }}<span class="visually-hidden">: {{ title }}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ name, heldBy }, index) in shown" :key="index">
            <th scope="row" class="small">{{ name }}</th>
            <td v-for="(held, at) in heldBy" :key="at" class="mark" :class="{ 'in-use': columns[at].inUse }">
              <Check v-if="held" :size="16" /><span class="visually-hidden">{{ held ? 'Yes' : 'No' }}</span>
            </td>
          </tr>
        </tbody>
      </UiTable>
    </PagedItems>
  </PlanSection>
</template>

<style scoped>
tr > th:first-child {
  padding-left: 0;
  overflow-wrap: anywhere;
}
:is(thead, tbody) tr > .mark:is(th, td) {
  width: 34px;
  min-width: 28px;
  padding: 0;
  text-align: center;
}
svg {
  color: var(--accent);
  vertical-align: middle;
}
.in-use {
  background: var(--accent-soft);
}
</style>
