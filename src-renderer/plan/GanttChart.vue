<script setup lang="ts">
// Plain elements rather than a canvas, so that each bar carries its job's name.
import { Users } from '@lucide/vue'
import ChartTable from '@renderer/charts/ChartTable.vue'
import { useFormat } from '@renderer/stores/settings'
import CutName from '@renderer/ui/CutName.vue'
import PagedItems from '@renderer/ui/PagedItems.vue'
import TermHint from '@renderer/ui/TermHint.vue'
import UiDisclosure from '@renderer/ui/UiDisclosure.vue'
import { inMachine } from '@shared/model/fleet'
import type { Plan } from '@shared/model/plan'
import { hoursAllowed, type Scenario } from '@shared/model/scenario'
import { machineNames, workByMachine } from '@shared/planning/machines'
import { marginLabel } from '@shared/planning/on-time-wording'
import { timetableOf, waitInWords, type Lane } from '@shared/planning/timetable'
import { isOrdered, type PlacedActivity } from '@shared/schedule/activities'
import { computed } from 'vue'
import { busyStretches, chainInWords, ganttBars, ganttRows, hourMarks, type Bar } from './gantt'

const props = defineProps<{
  scenario: Scenario
  plan: Plan
  isDone?: (activity: PlacedActivity) => boolean
}>()
const format = useFormat()
const timetable = computed(() => timetableOf(props.scenario, props.plan))

/** The hours limit is drawn too, unless that would take much room from the jobs' names. A margin is worth more room. */
const span = computed(() => {
  const { time } = props.plan
  const limit = props.scenario.limits.time ?? time
  return limit <= (props.scenario.margin ? 3 : 1.25) * time ? Math.max(limit, time) : time
})
const share = (hours: number): string => `${(hours / span.value) * 100}%`
const placed = ({ start, end }: { start: number; end: number }): Record<string, string> => ({
  left: share(start),
  width: share(end - start),
})

const margin = computed(() => {
  const start = hoursAllowed(props.scenario)
  return props.scenario.margin && start < span.value ? { start, end: span.value } : undefined
})

const machineOf = computed(() => machineNames(props.scenario))
const machines = computed(() => workByMachine(props.scenario, props.plan).filter(({ end }) => end > 0))

function barsOf(
  lane: Lane,
): (Bar & { mates: string; afterTitle: string; setsTheEnd: boolean; hint: string })[] {
  const { matesOf, setsTheEnd: isMarked } = timetable.value
  return ganttBars(lane.activities, span.value, format, isMarked, machineOf.value).map((bar) => {
    const [first] = bar.activities
    const mates = bar.activities.length === 1 ? matesOf(first, lane.person) : ''
    const hours = `${format.hours(bar.start)} to ${format.hours(bar.end)}`
    const hint = `${bar.title}, ${bar.detail}: ${hours}${mates && `, with ${mates}`}`
    // The workmates take the second line, where a fleet's bar has its job.
    const afterTitle = mates && inMachine('', bar.detail)
    return { ...bar, afterTitle, mates, setsTheEnd: isMarked(first), hint }
  })
}

const people = computed(() =>
  timetable.value.lanes.map((lane) => ({
    ...lane,
    key: `${lane.person} ${lane.crew.crew}`,
    crew: lane.label.startsWith(lane.crew.label) ? '' : lane.crew.label,
    bars: barsOf(lane),
  })),
)

const KINDS = { repair: 'Repair', replace: 'Replace', overhead: 'Overhead', task: 'Task', closing: 'Closing' }
const bars = computed(() => people.value.flatMap((person) => person.bars))
const kinds = computed(() =>
  Object.entries(KINDS).filter(([kind]) => bars.value.some((bar) => bar.kind === kind)),
)

const chain = computed(() => chainInWords(timetable.value.chain, machineOf.value, format))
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
            <div v-if="margin" class="margin band" :style="placed(margin)" />
            <i v-for="mark in hourMarks(span)" :key="mark" :style="{ left: share(mark) }" />
            <div
              v-for="wait in person.waits"
              :key="wait.start"
              class="stretch wait muted"
              :style="placed(wait)"
              :title="waitInWords(wait, format)"
            >
              <p class="truncate">Waits{{ wait.cause ? ' for' : '' }}</p>
              <p class="truncate">{{ wait.cause }}</p>
            </div>
            <div
              v-for="bar in person.bars"
              :key="bar.start"
              class="stretch bar"
              :class="[bar.kind, { critical: bar.setsTheEnd, done: isDone && bar.activities.every(isDone) }]"
              :style="placed(bar)"
              :title="bar.hint"
            >
              <strong v-if="bar.mark" class="mark">{{ bar.mark }}</strong>
              <p class="truncate">
                <strong v-if="bar.mark" :data-brief="bar.afterTitle ? bar.mark + bar.afterTitle : undefined"
                  ><CutName :name="bar.title" :after="bar.afterTitle"
                /></strong>
                <strong v-else>{{ bar.title }}</strong>
              </p>
              <p v-if="bar.mates" class="truncate mates">
                <Users :size="12" /> <span>{{ bar.mates }}</span>
              </p>
              <p v-else class="truncate">{{ bar.detail }}</p>
            </div>
          </div>
        </div>
      </div>
    </PagedItems>
    <ul class="plain-list row key muted" aria-hidden="true">
      <li v-for="[kind, label] in kinds" :key="kind"><span class="swatch" :class="kind" />{{ label }}</li>
      <li v-if="people.some(({ waits }) => waits.length > 0)"><span class="swatch wait" />Waiting</li>
      <li v-if="bars.some(({ mates }) => mates)"><Users :size="12" /> Together with</li>
      <li v-if="timetable.chain.length > 0"><span class="swatch critical" />Sets the end</li>
      <li v-if="margin"><span class="swatch margin" />{{ marginLabel(scenario, format) }}</li>
    </ul>
    <p v-if="timetable.chain.length > 0" class="muted small note">
      The end is set by {{ chain }}. <TermHint term="chain" />
    </p>
    <p v-else-if="!isOrdered(plan)" class="muted small note">
      Each person does the most valuable job first, so that a break cut short has done the most good.
    </p>
    <PagedItems v-if="machines.length > 0" v-slot="{ shown }" :items="machines" :first="24">
      <h3 class="note">When each machine is ready</h3>
      <ul class="plain-list gantt machines" aria-label="When each machine is ready">
        <li v-for="{ name, activities, end } in shown" :key="name" class="lane">
          <p class="who ready small" :title="name">
            <strong class="truncate">{{ name }}</strong>
            <span class="muted tabular"
              ><span class="visually-hidden">is ready after </span>{{ format.hours(end) }}</span
            >
          </p>
          <div class="track">
            <i v-for="mark in hourMarks(span)" :key="mark" :style="{ left: share(mark) }" />
            <div
              v-for="busy in busyStretches(activities)"
              :key="busy.start"
              class="stretch busy"
              :style="placed(busy)"
            />
          </div>
        </li>
      </ul>
    </PagedItems>
    <UiDisclosure title="Show as a table">
      <ChartTable
        label="Schedule by person"
        :columns="['Person and job', 'Start', 'End']"
        :rows="ganttRows(timetable, format)"
      />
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
.band {
  position: absolute;
  height: 100%;
}
.stretch {
  position: absolute;
  top: 6px;
  bottom: 6px;
  container-type: inline-size;
  display: grid;
  align-content: center;
  overflow: hidden;
  font-size: var(--text-xs);
  line-height: 1.3;
}
.bar {
  box-shadow: 0 0 0 1px var(--surface);
}
.bar,
.swatch {
  border: 1px solid var(--accent);
  border-radius: var(--radius-sm);
  background: var(--accent-soft);
}
.key {
  justify-content: flex-end;
  gap: 0 var(--space-3);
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
.stretch p {
  padding: 0 2px 0 6px;
}
@container (max-width: 44px) {
  .stretch p:not(.mates),
  .mates span {
    display: none;
  }
}
/* Tasks are short by nature, and the start of a name is better than none. */
@container (min-width: 20px) and (max-width: 44px) {
  .bar:is(.task, .closing) p {
    display: block;
    padding-left: 2px;
    text-overflow: clip;
  }
  .bar.task p + p {
    display: none;
  }
}
.mark {
  display: none;
  text-align: center;
  white-space: nowrap;
}
@container (max-width: 56px) {
  .mark {
    display: block;
  }
  .stretch.bar .mark ~ p {
    display: none;
  }
}
/* A sliver of "Truck" before "4" would read as "14". */
@container (max-width: 120px) {
  [data-brief]::before {
    content: attr(data-brief);
  }
  [data-brief] > .cut-name {
    display: none;
  }
}
.machines {
  margin-top: var(--space-2);
  border-block: 1px solid var(--border);
}
.machines .track {
  height: 24px;
}
.ready {
  display: flex;
  justify-content: space-between;
  gap: var(--space-1);
  white-space: nowrap;
}
.busy {
  border-radius: var(--radius-sm);
  background: var(--border-strong);
}
.replace {
  background: var(--accent);
  color: var(--on-accent);
}
.overhead {
  border: 1px dashed var(--border-strong);
  background: var(--surface-sunken);
}
.task,
.closing {
  border-color: var(--text-muted);
  border-radius: 0;
  background: var(--border);
}
.closing {
  background: var(--surface);
}
.wait {
  border: 0;
  border-bottom: 2px dotted var(--border-strong);
  border-radius: 0;
  background: none;
}
.margin {
  border: 0;
  border-radius: 0;
  background: repeating-linear-gradient(135deg, var(--border-medium) 0 1px, transparent 1px 5px);
}
svg {
  display: inline;
  vertical-align: -2px;
}
.swatch.critical {
  border-color: var(--border-strong);
  background: none;
}
.done {
  border-color: var(--good);
  background: var(--good-soft);
  color: var(--text);
}
:is(.bar, .swatch).critical {
  border-bottom: 5px solid var(--text);
}
.done strong {
  text-decoration: line-through;
}
.note {
  margin-top: var(--space-1);
}
</style>
