<script setup lang="ts">
// Plain elements rather than a canvas, so that each bar carries its job's name.
import ChartTable from '@renderer/charts/ChartTable.vue'
import { useFormat } from '@renderer/stores/settings'
import PagedItems from '@renderer/ui/PagedItems.vue'
import UiDisclosure from '@renderer/ui/UiDisclosure.vue'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { actionLabel, activityLabel, workByCrew } from '@shared/planning/jobs'
import { type PlacedActivity } from '@shared/schedule/activities'
import { computed } from 'vue'
import { ganttBars, hourMarks } from './gantt'

const props = defineProps<{
  scenario: Scenario
  plan: Plan
  isDone?: (activity: PlacedActivity) => boolean
}>()
const format = useFormat()

/** The hours limit is drawn too, unless that would take much room from the jobs' names. */
const span = computed(() => {
  const { time } = props.plan
  const limit = props.scenario.limits.time ?? time
  return limit <= 1.25 * time ? Math.max(limit, time) : time
})
const share = (hours: number): string => `${(hours / span.value) * 100}%`

const people = computed(() =>
  workByCrew(props.scenario, props.plan).flatMap((crew) =>
    crew.people.map((person) => ({
      ...person,
      key: `${person.person} ${crew.crew}`,
      crew: person.label.startsWith(crew.label) ? '' : crew.label,
      bars: ganttBars(person.activities, span.value, format),
    })),
  ),
)

const kinds = computed(() =>
  (['repair', 'replace', 'overhead'] as const).filter((kind) =>
    people.value.some(({ bars }) => bars.some((bar) => bar.kind === kind)),
  ),
)

const rows = (): string[][] =>
  people.value.flatMap(({ label, activities }) =>
    activities.map((activity) => [
      `${label}: ${activityLabel(activity)} in ${activity.subsystemName}`,
      format.hours(activity.start),
      format.hours(activity.end),
    ]),
  )
</script>

<template>
  <p v-if="plan.time === 0" class="muted">No job takes any time, so there is nothing to schedule.</p>
  <div v-else>
    <PagedItems v-slot="{ shown }" :items="people" :first="24">
      <div class="gantt" role="img" aria-label="Schedule by person">
        <div class="lane">
          <span />
          <div class="track scale muted">
            <span v-for="mark in hourMarks(span)" :key="mark" :style="{ left: share(mark) }">{{
              format.hours(mark)
            }}</span>
          </div>
        </div>
        <div v-for="person in shown" :key="person.key" class="lane person">
          <div class="who">
            <p class="truncate" :title="person.label">
              <strong>{{ person.label }}</strong>
            </p>
            <p class="muted small truncate">
              {{ [format.hours(person.time), person.crew].filter(Boolean).join(' · ') }}
            </p>
          </div>
          <div class="track">
            <i v-for="mark in hourMarks(span)" :key="mark" :style="{ left: share(mark) }" />
            <div
              v-for="bar in person.bars"
              :key="bar.start"
              class="bar"
              :class="[bar.kind, { done: isDone && bar.activities.every(isDone) }]"
              :style="{ left: share(bar.start), width: share(bar.end - bar.start) }"
              :title="`${bar.title}, ${bar.detail}: ${format.hours(bar.start)} to ${format.hours(bar.end)}`"
            >
              <p class="truncate">
                <strong>{{ bar.title }}</strong>
              </p>
              <p class="truncate">{{ bar.detail }}</p>
            </div>
          </div>
        </div>
      </div>
    </PagedItems>
    <ul class="plain-list row key muted" aria-hidden="true">
      <li v-for="kind in kinds" :key="kind"><span class="swatch" :class="kind" />{{ actionLabel(kind) }}</li>
    </ul>
    <p class="muted small note">
      Each person does the most valuable job first, so that a break cut short has done the most good.
    </p>
    <UiDisclosure title="Show as a table">
      <ChartTable label="Schedule by person" :columns="['Person and job', 'Start', 'End']" :rows="rows()" />
    </UiDisclosure>
  </div>
</template>

<style scoped>
.gantt {
  padding-right: var(--space-4);
}
.lane {
  display: grid;
  grid-template-columns: 112px minmax(0, 1fr);
  gap: var(--space-2);
}
.person {
  border-top: 1px solid var(--border);
}
.who {
  align-self: center;
}
.track {
  position: relative;
  height: 54px;
}
.scale {
  height: 22px;
  font-size: var(--text-xs);
}
.scale span {
  position: absolute;
  transform: translateX(-50%);
}
i {
  position: absolute;
  height: 100%;
  border-left: 1px solid var(--border);
}
.bar {
  position: absolute;
  top: 6px;
  bottom: 6px;
  container-type: inline-size;
  display: grid;
  align-content: center;
  overflow: hidden;
  box-shadow: 0 0 0 1px var(--surface);
  font-size: var(--text-xs);
  line-height: 1.3;
}
.bar,
.swatch {
  border: 1px solid var(--accent);
  border-radius: var(--radius-sm);
  background: var(--accent-soft);
}
.key {
  justify-content: flex-end;
  gap: var(--space-3);
  padding: var(--space-1) var(--space-4) 0 0;
  font-size: var(--text-xs);
}
.swatch {
  display: inline-block;
  width: 12px;
  height: 12px;
  margin-right: var(--space-1);
  vertical-align: -1px;
}
.bar p {
  padding: 0 2px 0 6px;
}
@container (max-width: 44px) {
  .bar p {
    display: none;
  }
}
.replace {
  background: var(--accent);
  color: var(--on-accent);
}
.overhead {
  border: 1px dashed var(--border-strong);
  background: var(--surface-sunken);
}
.done {
  border-color: var(--good);
  background: var(--good-soft);
  color: var(--text);
}
.done strong {
  text-decoration: line-through;
}
.note {
  margin-top: var(--space-1);
}
</style>
