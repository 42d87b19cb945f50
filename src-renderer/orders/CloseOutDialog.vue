<script setup lang="ts">
// It opens filled in as planned, so that an order that went to plan takes one more press. Mount it with `v-if`.
// For a fleet that is seen as one system, it closes all the open work orders of its fleet order.
import { Plus } from '@lucide/vue'
import { call } from '@renderer/core'
import JobLines from '@renderer/history/JobLines.vue'
import TaskLines from '@renderer/history/TaskLines.vue'
import { useFormat } from '@renderer/stores/settings'
import { useSystemStore, type Detail } from '@renderer/stores/system'
import { answering } from '@renderer/ui/answering'
import DateTimeField from '@renderer/ui/DateTimeField.vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { attempt, useTask } from '@renderer/ui/errors'
import TextField from '@renderer/ui/TextField.vue'
import { shownToast, toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { SystemDetail } from '@shared/api/systems'
import { localNow } from '@shared/model/clock'
import { MAX } from '@shared/model/limits'
import { endsAfterMissions } from '@shared/orders/times'
import { nameOfOrder, orderTitle, type WorkOrder } from '@shared/orders/work-order'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import { reopenOrder, seen } from './acts'
import { useCloseOutDraft } from './close-out-draft'
import { closingFrom, loggedBesides, totalsInWords } from './close-out-form'
import CloseOutLines from './CloseOutLines.vue'
import CloseOutMachines from './CloseOutMachines.vue'
import FindingsField from './FindingsField.vue'

const { system, order } = defineProps<{ system: SystemDetail; order: WorkOrder }>()
const emit = defineEmits<{ close: [] }>()
const store = useSystemStore()
const format = useFormat()
const { busy, error, run } = useTask()

/** The form answers the revision that it was opened on, whatever another window does meanwhile. */
const opened = { ...seen(order), orders: order.orders }
const earlier = loggedBesides(system, order)
const { form, ...draft } = useCloseOutDraft(system, order)
const caughtUp = endsAfterMissions(system, order, localNow())
// It would cover the totals.
shownToast.value = undefined

function discard(): void {
  draft.discard()
  emit('close')
}

const adding = ref(form.value.unplanned.length + form.value.unplannedTasks.length > 0)
const extra = useTemplateRef('extra')

async function addWork(): Promise<void> {
  adding.value = true
  await nextTick()
  extra.value?.scrollIntoView({ block: 'start' })
  extra.value?.querySelector<HTMLElement>('input, button')?.focus()
}

const summary = computed(() => totalsInWords([...earlier, ...form.value.lines], format, form.value))

async function closeOut(): Promise<void> {
  if (busy.value) return
  const closing = { ...seen(opened), ...closingFrom(form.value) }
  const findingsOn = Object.fromEntries(
    Object.entries(form.value.findingsOn).flatMap(([id, text]) => (text.trim() ? [[id, text.trim()]] : [])),
  )
  const closed = await run(() =>
    answering<Detail>((asking) =>
      opened.orders
        ? call('fleets.close', { ...closing, findingsOn, ...asking })
        : call('orders.close', { ...closing, ...asking }),
    ),
  )
  if (error.value?.kind === 'conflict') await attempt(store.reload)
  if (!closed) return
  store.accept(closed)
  toast(`${nameOfOrder(opened)} closed`, { undo: () => reopenOrder(opened) })
  emit('close')
}
</script>

<template>
  <UiDialog
    :title="`Close out ${orderTitle(opened).toLowerCase()}`"
    :description="
      draft.resumed ? 'It is as you left it.' : 'It is filled in as planned. Change what went otherwise.'
    "
    size="large"
    @update:open="emit('close')"
    @submit="closeOut"
  >
    <div class="heading">
      <DateTimeField v-model="form.at" label="Work ended" required />
      <TextField v-model="form.by" label="Done by" placeholder="Optional" :maxlength="MAX.nameLength" />
      <FindingsField v-model="form.findings" label="Findings" />
    </div>
    <UiNotice
      v-for="{ missionEnd, at } in caughtUp.filter((end) => end.at !== form.at)"
      :key="missionEnd"
      class="late"
    >
      {{ missionEnd === system.lastMission?.at ? 'The last mission' : 'The mission before this order' }} ended
      {{ format.dateTime(missionEnd) }}. Was this work done right after it?
      <template #actions
        ><UiButton @click="form.at = at">Yes, date it {{ format.dateTime(at) }}</UiButton></template
      >
    </UiNotice>
    <CloseOutMachines v-if="opened.orders" v-model="form" :order="order" />
    <CloseOutLines v-else v-model="form" :order="order" :lines="form.lines" />
    <p v-if="earlier.length > 0" class="muted small">
      Logged already: {{ earlier.map(({ name }) => name).join(', ') }}.
    </p>
    <section v-if="adding" ref="extra" class="stack" aria-label="Work that was not in the plan">
      <JobLines v-model="form.unplanned" :system="system" />
      <TaskLines
        v-model="form.unplannedTasks"
        :system="system"
        :jobs="form.unplanned"
        :elsewhere="form.lines.map(({ id }) => id)"
      />
    </section>
    <ErrorNotice :error="error" title="The order was not closed" />
    <template #actions>
      <UiButton variant="ghost" :icon="Plus" @click="addWork">Work that was not in the plan</UiButton>
      <p class="grow muted tabular summary">{{ summary }}</p>
      <UiButton @click="discard">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :busy="busy">{{
        opened.orders ? 'Close all orders' : 'Close the order'
      }}</UiButton>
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
.late.notice {
  padding-block: var(--space-1);
}
.summary {
  flex-basis: 200px;
  text-align: right;
}
</style>
