<script setup lang="ts">
// The work of this break that is no part of the plan on screen.
import { Check, Undo2 } from '@lucide/vue'
import { idOfStep, stepName } from '@shared/history/done-work'
import { equipmentName } from '@shared/history/names'
import PlanLines from '@renderer/plan/PlanLines.vue'
import PlanSection from '@renderer/plan/PlanSection.vue'
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import { idsIn, workWithout } from '@shared/orders/work-order'
import { actionLabel } from '@shared/planning/jobs'
import { spentOn } from '@shared/planning/present-break'
import { computed } from 'vue'
import { undoWork } from '../state/changes'
import { useBreak } from '../state/context'

const { system, ticks, change } = useBreak()
const format = useFormat()

const work = computed(() =>
  system.value.workThisBreak.map((entry) =>
    workWithout(entry, new Set(idsIn(entry).filter((id) => ticks.value.get(id)?.id === entry.id))),
  ),
)

const lines = computed(() =>
  work.value.flatMap(({ id: entry, jobs, overheads, tasks = [] }) => {
    const line = (
      id: string,
      action: string,
      cost: number,
    ): { entry: number; id: string; text: string; cost: number } => ({
      entry,
      id,
      cost,
      text: `${action}: ${equipmentName(system.value, id)}`,
    })
    return [
      ...jobs.map(({ componentId, action, cost }) => line(componentId, actionLabel(action), cost)),
      ...overheads.map(({ subsystemId, cost }) => line(subsystemId, 'Overhead', cost)),
      ...tasks.map((step) => ({ entry, id: idOfStep(step), text: stepName(step), cost: step.cost })),
    ]
  }),
)
</script>

<template>
  <PlanSection
    v-if="lines.length > 0"
    title="Done earlier in this break"
    :note="`${format.money(spentOn(work))} of the budget is spent. Logging a mission starts the next break.`"
  >
    <PlanLines v-slot="{ item }" :items="lines">
      <Check :size="15" class="muted" />
      <span class="grow">{{ item.text }}</span>
      <span class="tabular">{{ format.money(item.cost) }}</span>
      <UiButton
        variant="ghost"
        :icon="Undo2"
        :label="`Undo ${item.text}`"
        @click="change(undoWork(item.entry, item.id))"
      />
    </PlanLines>
  </PlanSection>
</template>
