<script setup lang="ts">
// It opens filled in as planned, so that an order that went to plan takes one more press. Mount it with `v-if`.
import { Plus } from '@lucide/vue'
import { call } from '@renderer/core'
import JobLines from '@renderer/history/JobLines.vue'
import { useFormat } from '@renderer/stores/settings'
import { useSystemStore } from '@renderer/stores/system'
import { answering } from '@renderer/ui/answering'
import CheckField from '@renderer/ui/CheckField.vue'
import DateTimeField from '@renderer/ui/DateTimeField.vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { attempt, useTask } from '@renderer/ui/errors'
import NumberField from '@renderer/ui/NumberField.vue'
import PagedItems from '@renderer/ui/PagedItems.vue'
import TextField from '@renderer/ui/TextField.vue'
import { toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { SystemDetail } from '@shared/api/systems'
import { localNow } from '@shared/model/clock'
import { amount } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import type { DoneJob } from '@shared/model/log'
import { endAfterMission, usualEnd } from '@shared/orders/times'
import { orderTitle, type WorkOrder } from '@shared/orders/work-order'
import { totalOf } from '@shared/planning/jobs'
import { counted } from '@shared/planning/wording'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import { reopenOrder, seen } from './acts'
import { outcomeLines } from './outcome-lines'

const { system, order } = defineProps<{ system: SystemDetail; order: WorkOrder }>()
const emit = defineEmits<{ close: [] }>()
const store = useSystemStore()
const format = useFormat()
const { busy, error, run } = useTask()

/** The form answers the revision that it was opened on, whatever another window does meanwhile. */
const opened = seen(order)
const all = outcomeLines(system, order)
const earlier = all.filter(({ planned }) => !planned)
const lines = ref(
  all.filter(({ planned }) => planned).map((line) => ({ ...line, done: true, by: line.by ?? '' })),
)
const at = ref(usualEnd(system, order, localNow()))
const by = ref('')
const findings = ref(order.findings)
const unplanned = ref<DoneJob[]>([])
const caughtUp = endAfterMission(system, order)

const adding = ref(false)
const extra = useTemplateRef('extra')

async function addWork(): Promise<void> {
  adding.value = true
  await nextTick()
  extra.value?.scrollIntoView({ block: 'start' })
  extra.value?.querySelector<HTMLElement>('input, button')?.focus()
}

const summary = computed(() => {
  const done = [...earlier, ...lines.value.filter((line) => line.done)]
  const { cost, time } = totalOf([...done, ...unplanned.value])
  const jobs = done.filter(({ isJob }) => isJob).length + unplanned.value.length
  return `${counted(jobs, 'job', format)} · cost ${format.money(cost)} · ${format.hours(time)} of labour`
})

async function closeOut(): Promise<void> {
  if (busy.value) return
  const who = (named = ''): string | undefined => named.trim() || by.value.trim() || undefined
  const closing = {
    ...opened,
    at: at.value,
    findings: findings.value.trim(),
    outcomes: lines.value.map(({ id, done, cost, time, by: named }) => ({
      id,
      done,
      cost,
      time,
      by: who(named),
    })),
    unplanned: unplanned.value.map((job) => ({ ...job, by: who(job.by) })),
  }
  const closed = await run(() => answering((asking) => call('orders.close', { ...closing, ...asking })))
  if (error.value?.kind === 'conflict') await attempt(store.reload)
  if (!closed) return
  store.accept(closed)
  toast(`Work order ${opened.number} closed`, { undo: () => reopenOrder(opened) })
  emit('close')
}
</script>

<template>
  <UiDialog
    :title="`Close out ${orderTitle(opened).toLowerCase()}`"
    description="It is filled in as planned. Change what went otherwise."
    size="large"
    @update:open="emit('close')"
    @submit="closeOut"
  >
    <div class="heading">
      <DateTimeField v-model="at" label="Work ended" required />
      <TextField v-model="by" label="Done by" placeholder="Optional" :maxlength="MAX.nameLength" />
      <TextField
        v-model="findings"
        class="findings"
        label="Findings"
        placeholder="Optional"
        multiline
        :rows="Math.min(5, findings.split('\n').length)"
        :maxlength="MAX.noteLength"
      />
    </div>
    <UiNotice v-if="caughtUp && at !== caughtUp && system.lastMission" class="late">
      The last mission ended {{ format.dateTime(system.lastMission.at) }}. Was this work done right after it?
      <template #actions
        ><UiButton @click="at = caughtUp">Yes, date it {{ format.dateTime(caughtUp) }}</UiButton></template
      >
    </UiNotice>
    <div class="lines">
      <div class="line caption" aria-hidden="true">
        <span>Done</span><span class="figure-head">Cost</span><span class="figure-head">Labour hours</span
        ><span>By</span>
      </div>
      <PagedItems v-slot="{ shown }" :items="lines">
        <div v-for="line in shown" :key="line.id" class="line" role="group" :aria-label="line.name">
          <CheckField v-model="line.done" :label="line.name" />
          <template v-if="line.done">
            <NumberField
              v-model="line.cost"
              label="Cost"
              hide-label
              quantity="money"
              :schema="amount"
              required
            />
            <NumberField
              v-model="line.time"
              label="Labour hours"
              hide-label
              quantity="hours"
              :schema="amount"
              required
            />
            <TextField
              v-if="line.isJob"
              v-model="line.by"
              label="By"
              hide-label
              :placeholder="by"
              :maxlength="MAX.nameLength"
            />
          </template>
          <p v-else class="muted not-done">
            Not done{{ line.part ? `: its ${line.part} is free again` : '' }}
          </p>
        </div>
      </PagedItems>
    </div>
    <p v-if="earlier.length > 0" class="muted small">
      Logged already: {{ earlier.map(({ name }) => name).join(', ') }}.
    </p>
    <section v-if="adding" ref="extra" class="stack" aria-label="Work that was not in the plan">
      <JobLines v-model="unplanned" :system="system" />
    </section>
    <ErrorNotice :error="error" title="The order was not closed" />
    <template #actions>
      <UiButton variant="ghost" :icon="Plus" @click="addWork">Work that was not in the plan</UiButton>
      <p class="grow muted tabular summary">{{ summary }}</p>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :busy="busy">Close the order</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.heading {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-3);
}
.heading > * {
  flex: 1 1 200px;
}
.heading > .findings {
  flex: 4 1 280px;
}
.findings :deep(textarea) {
  padding-block: 10px;
}
.late.notice {
  padding-block: var(--space-1);
}
.lines {
  display: grid;
  gap: var(--space-1);
}
.line {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 150px 120px 180px;
  align-items: start;
  gap: var(--space-2);
  overflow-wrap: anywhere;
}
.figure-head {
  padding-right: var(--space-3);
  text-align: right;
}
.not-done {
  grid-column: 2 / -1;
  align-self: center;
}
.summary {
  flex-basis: 200px;
  text-align: right;
}
@media (max-width: 800px) {
  .line {
    grid-template-columns: minmax(0, 1fr) 110px 90px 110px;
  }
}
</style>
