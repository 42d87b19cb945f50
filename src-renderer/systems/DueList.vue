<script setup lang="ts">
import { CalendarClock, CircleAlert, CircleQuestionMark, TriangleAlert } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import type { TaskStanding, Urgency } from '@shared/history/due'
import { standingInWords } from '@shared/history/due-wording'
import { computed, type Component } from 'vue'

const MOST_SHOWN = 4

const ICONS: Partial<Record<Urgency, Component>> = {
  overdue: CircleAlert,
  due: TriangleAlert,
  soon: CalendarClock,
  unknown: CircleQuestionMark,
}

const { standings } = defineProps<{ standings: TaskStanding[] }>()
const format = useFormat()
// "And 1 more" would take as much room as the task itself.
const shown = computed(() => (standings.length > MOST_SHOWN + 1 ? standings.slice(0, MOST_SHOWN) : standings))
</script>

<template>
  <ul class="small" aria-label="Work that is due">
    <li v-for="standing in shown" :key="standing.taskId" :class="standing.urgency">
      <component :is="ICONS[standing.urgency]" :size="14" />
      <span
        >{{ standing.name }}: {{ standingInWords(standing, format)
        }}<template v-if="standing.urgency === 'due'">, so do it in this break</template></span
      >
    </li>
    <li v-if="shown.length < standings.length" class="more">
      and {{ format.number(standings.length - shown.length) }} more
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  gap: 2px;
  margin: var(--space-1) 0 0;
  padding: 0;
  color: var(--text-muted);
  font-weight: normal;
  list-style: none;
}
li {
  display: flex;
  gap: var(--space-2);
  overflow-wrap: anywhere;
}
svg {
  flex: none;
  margin-top: 2px;
}
.overdue {
  color: var(--danger);
}
.due {
  color: var(--warning);
}
.more {
  padding-left: calc(14px + var(--space-2));
}
</style>
