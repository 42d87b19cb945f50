<script setup lang="ts">
// The slots put controls before and after each line.
import { ClipboardCheck, ClipboardList } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import CutName from '@renderer/ui/CutName.vue'
import PagedItems from '@renderer/ui/PagedItems.vue'
import TermHint from '@renderer/ui/TermHint.vue'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { actionLabel } from '@shared/planning/jobs'
import { alreadyLabel } from '@shared/planning/done-earlier'
import { jobValueInWords, jobValuesOf } from '@shared/planning/job-values'
import { computed, type Component } from 'vue'
import { JOB_ICONS } from './job-icons'
import { jobRows, type JobRow } from './job-rows'

const props = defineProps<{ scenario: Scenario; plan: Plan; isDone?: (row: JobRow) => boolean }>()
const format = useFormat()
const rows = computed(() => jobRows(props.scenario, props.plan, format))

const jobValues = computed(() => jobValuesOf(props.scenario, props.plan))

function worthOf({ activities: [activity] }: JobRow): string | undefined {
  const value =
    activity?.job && jobValues.value({ subsystem: activity.subsystem, component: activity.job.component })
  return value && jobValueInWords(value, format)
}

const whyNoJobs = computed(() =>
  props.plan.subsystems.some(({ leftFailed }) => leftFailed.length > 0)
    ? 'Within these limits, no work would serve the goal better.'
    : 'Nothing has failed, and within these limits no preventive job would serve the goal.',
)

const iconOf = ({ job, task, closing }: JobRow): Component | undefined =>
  task ? (closing ? ClipboardCheck : ClipboardList) : job && JOB_ICONS[job.kind]

/** Mid-break: the tasks whose closing is still to do. */
const unclosed = computed(
  () => new Set(rows.value.filter((row) => row.closing && !props.isDone?.(row)).map(({ task }) => task)),
)
</script>

<template>
  <UiNotice v-if="rows.length === 0" title="No jobs">{{ whyNoJobs }}</UiNotice>
  <PagedItems v-else v-slot="{ shown }" :items="rows" :first="30">
    <ul class="plain-list" aria-label="Jobs">
      <li v-for="row in shown" :key="row.key">
        <div v-if="row.heading" class="group">
          <h3 class="truncate" :title="row.heading.title"><CutName :name="row.heading.title" /></h3>
          <span class="muted small tabular">{{ row.heading.summary }}</span>
        </div>
        <div class="job" :class="{ done: isDone?.(row) }">
          <slot name="before" :row="row" />
          <span v-for="level in row.depth" :key="level" class="level" />
          <div class="grow">
            <div class="what">
              <component :is="iconOf(row)" v-if="iconOf(row)" :size="15" />
              <strong>{{ row.title }}</strong>
              <template v-if="row.task">
                <UiBadge v-if="row.task.due && !row.closing" tone="warning">Due</UiBadge>
                <UiBadge v-if="row.task.open && !row.closing" tone="info">{{
                  alreadyLabel(row.task)
                }}</UiBadge>
                <UiBadge v-else-if="isDone?.(row) && unclosed.has(row.task)" tone="info">Open</UiBadge>
              </template>
              <TermHint v-else-if="!row.job" term="overhead" />
              <UiBadge v-else-if="row.job.action !== row.job.kind">{{ actionLabel(row.job.kind) }}</UiBadge>
              <UiBadge v-if="row.job?.preventive" tone="info">Preventive</UiBadge>
            </div>
            <p class="muted small">{{ row.detail }}</p>
            <p v-if="row.needs" class="small">{{ row.needs }}</p>
            <p v-if="worthOf(row)" class="small tabular">{{ worthOf(row) }}</p>
          </div>
          <div v-if="row.activities.length > 0" class="amounts tabular">
            <p v-if="!row.closing"><span class="visually-hidden">Cost </span>{{ format.money(row.cost) }}</p>
            <p class="muted small">{{ format.hours(row.time) }}</p>
          </div>
          <slot name="after" :row="row" />
        </div>
      </li>
    </ul>
  </PagedItems>
</template>

<style scoped>
.group {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: var(--space-3);
  padding: var(--space-1) var(--space-2);
  border-radius: var(--radius-sm);
  background: var(--surface-sunken);
}
.group > span {
  flex: none;
}
li + li .group {
  margin-top: var(--space-2);
}
.job {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  min-height: 52px;
  padding-block: var(--space-1);
}
li + li > .job:first-child {
  border-top: 1px solid var(--border);
}
.level {
  flex: none;
  align-self: stretch;
  width: var(--space-1);
  margin-block: calc(-1 * var(--space-1) - 1px) calc(-1 * var(--space-1));
  margin-left: 6px;
  border-left: 2px solid var(--border-medium);
}
.what {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 6px;
}
.what strong {
  min-width: 0;
  max-width: calc(100% - 24px);
}
.what > svg {
  color: var(--text-muted);
}
.amounts {
  position: relative;
  flex: none;
  text-align: right;
}
.done {
  color: var(--text-muted);
}
.done strong {
  text-decoration: line-through;
}
</style>
