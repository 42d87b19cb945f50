<script setup lang="ts">
// A machine at a glance. Its height never changes, so that a new plan moves no tile.
import { ChevronRight, CircleCheck, CirclePause, CircleX, OctagonAlert, Pin, Wrench } from '@lucide/vue'
import { useBreak } from '@renderer/break/state/context'
import { useFormat } from '@renderer/stores/settings'
import CutName from '@renderer/ui/CutName.vue'
import UiBadge from '@renderer/ui/UiBadge.vue'
import { doneKeys } from '@shared/orders/work-order'
import { activityLabel } from '@shared/planning/jobs'
import { withinMachine } from '@shared/planning/machines'
import { progressOfPlan } from '@shared/planning/progress'
import { briefChance, counted, workCounted } from '@shared/planning/wording'
import { isJob } from '@shared/schedule/activities'
import { computed } from 'vue'
import type { MachineRow } from './machine-rows'

const { row } = defineProps<{ row: MachineRow; open: boolean }>()
defineEmits<{ toggle: [] }>()
const { held, live } = useBreak()
const format = useFormat()

const standing = computed(() => {
  const { work, terms } = row
  if (!work) return undefined
  // It has broken down since the order that sends it was issued.
  if (row.after === 0) return { tone: 'danger', icon: OctagonAlert, label: 'Stopped' } as const
  const chosen = !held.value && (work.sent ? terms.mustRun : terms.hold)
  return work.sent
    ? ({ tone: 'good', icon: chosen ? Pin : CircleCheck, label: chosen ? 'Must go' : 'Sent' } as const)
    : ({
        tone: 'warning',
        icon: chosen ? Pin : CirclePause,
        label: chosen ? 'Held by hand' : 'Held',
      } as const)
})

const failures = computed(() =>
  row.failed.length > 0 ? `Failed: ${row.failed.join(', ')}` : 'Nothing failed',
)

const jobs = computed(() => {
  const { work, order } = row
  const own = row.machine.order
  if (own?.state === 'open' && !own.fleetOrder) return `In work order ${own.number}, of its own`
  if (!work) return held.value ? 'Not in this order' : ''
  if (order) {
    const progress = progressOfPlan(order.plan, doneKeys(order), format)
    return `Work order ${order.number}${order.state === 'open' ? '' : `, ${order.state}`}: ${progress}`
  }
  if (work.activities.length === 0) return work.sent ? 'Goes as it is' : 'No work'
  const named = work.activities.some(isJob)
    ? work.activities.filter(isJob)
    : work.activities.filter((activity) => activity.task && !activity.closing)
  const labels = named.map((activity) => activityLabel(withinMachine(activity, work.name)))
  return labels.join(', ') || workCounted(work.activities, format)
})

const amount = computed(() => {
  const { work } = row
  if (work?.sent === false) return 'as it stands'
  if (!work?.activities.length || held.value?.state === 'closed') return ''
  const jobCount = work.activities.filter(isJob).length
  return `${jobCount > 0 ? counted(jobCount, 'job', format) : workCounted(work.activities, format)} · ${format.money(work.cost)}`
})

const chances = computed(() => {
  const [before, after] = [row.before, row.after ?? row.before].map((chance) => briefChance(chance, format))
  return before === after ? { after } : { before, after }
})
const isStale = computed(() => !held.value && live.outdated.value)
</script>

<template>
  <h3 :class="{ open }">
    <button type="button" :aria-expanded="open" @click="$emit('toggle')">
      <ChevronRight :size="18" class="chevron" />
      <span class="who">
        <strong :title="row.machine.name"><CutName :name="row.machine.name" /></strong>
        <UiBadge v-if="standing" :class="{ stale: isStale }" :tone="standing.tone" :icon="standing.icon">{{
          standing.label
        }}</UiBadge>
      </span>
      <span class="what small">
        <span class="line" :class="row.failed.length > 0 ? 'failed' : 'muted'">
          <component :is="row.failed.length > 0 ? CircleX : CircleCheck" :size="14" />
          <span class="truncate" :title="failures">{{ failures }}</span>
        </span>
        <span v-if="jobs" class="line" :class="{ muted: !row.work?.activities.length, stale: isStale }">
          <Wrench :size="14" /><span class="truncate" :title="jobs">{{ jobs }}</span>
        </span>
      </span>
      <span
        class="figures tabular"
        :class="{ stale: isStale }"
        title="Chance of finishing, before and after the work"
      >
        <span :class="{ muted: row.work?.sent === false }">
          <span class="visually-hidden">Chance </span>
          <span v-if="chances.before" class="muted small">{{ chances.before }} → </span>
          <strong :class="{ gain: chances.before }">{{ chances.after }}</strong>
        </span>
        <span class="muted small">{{ amount }}</span>
      </span>
    </button>
  </h3>
</template>

<style scoped>
h3 {
  background: var(--surface);
  font-weight: 400;
  line-height: 1.45;
}
/* The machine's chance stays in sight while its tiles are tapped. */
h3.open {
  position: sticky;
  z-index: 1;
  top: 0;
  background: var(--accent-soft);
}
button {
  position: relative;
  display: grid;
  grid-template-columns: 18px clamp(112px, var(--name-width), 38%) minmax(0, 1fr) auto;
  align-items: center;
  gap: 0 var(--space-2);
  width: 100%;
  height: 60px;
  padding: 0 var(--space-4) 0 var(--space-2);
  border: 0;
  background: none;
  text-align: left;
  outline-offset: -2px;
  cursor: pointer;
}
@media (hover: hover) {
  button:hover {
    background: var(--hover);
  }
}
.chevron {
  color: var(--text-muted);
  transition: transform 0.12s;
}
.open .chevron {
  transform: rotate(90deg);
}
.who,
.what,
.figures {
  display: grid;
  grid-template: repeat(2, 22px) / minmax(0, 1fr);
  align-items: center;
  gap: 2px;
}
.who strong {
  display: flex;
}
.who .badge {
  justify-self: start;
}
.who strong,
.figures strong {
  font-size: var(--text-lg);
}
.line {
  display: flex;
  align-items: center;
  gap: 6px;
}
.failed {
  color: var(--danger);
}
.figures {
  min-width: 128px;
  text-align: right;
  white-space: nowrap;
}
.gain {
  color: var(--accent);
}
/* Dimmed only after a moment, so that a quick answer causes no flicker. */
.stale {
  opacity: 0.5;
  transition: opacity 0.1s 0.4s;
}
</style>
