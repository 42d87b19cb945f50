<script setup lang="ts">
// It opens filled in as planned, so that an order that went to plan takes one more press. Mount it with `v-if`.
import { Plus } from '@lucide/vue'
import { call } from '@renderer/core'
import { useFormat } from '@renderer/stores/settings'
import { useSystemStore } from '@renderer/stores/system'
import { answering } from '@renderer/ui/answering'
import DateTimeField from '@renderer/ui/DateTimeField.vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { attempt, useTask } from '@renderer/ui/errors'
import TextField from '@renderer/ui/TextField.vue'
import { shownToast, toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import type { SystemDetail } from '@shared/api/systems'
import { MAX } from '@shared/model/limits'
import { orderTitle, type WorkOrder } from '@shared/orders/work-order'
import { useTemplateRef } from 'vue'
import { reopenOrder, seen } from './acts'
import { useCloseOutDraft } from './close-out-draft'
import { closingFrom, totalsInWords } from './close-out-form'
import CloseOutWork from './CloseOutWork.vue'
import FindingsField from './FindingsField.vue'
import LateWork from './LateWork.vue'

const { system, order } = defineProps<{ system: SystemDetail; order: WorkOrder }>()
const emit = defineEmits<{ close: [] }>()
const store = useSystemStore()
const format = useFormat()
const { busy, error, run } = useTask()

const opened = seen(order)
const draft = useCloseOutDraft(system, order)
const { form } = draft
const work = useTemplateRef('work')
// It would cover the totals.
shownToast.value = undefined

function discard(): void {
  draft.discard()
  emit('close')
}

async function closeOut(): Promise<void> {
  if (busy.value) return
  const closing = { ...opened, ...closingFrom(form) }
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
    :description="draft.resumed ? 'It is as you left it.' : 'It is filled in as planned. Change what went otherwise.'"
    size="large"
    @update:open="emit('close')"
    @submit="closeOut"
  >
    <div class="heading">
      <DateTimeField v-model="form.at" label="Work ended" required />
      <TextField v-model="form.by" label="Done by" placeholder="Optional" :maxlength="MAX.nameLength" />
      <FindingsField v-model="form.findings" />
    </div>
    <LateWork v-model="form.at" :system="system" :order="order" />
    <CloseOutWork ref="work" :draft="draft" />
    <ErrorNotice :error="error" title="The order was not closed" />
    <template #actions>
      <UiButton variant="ghost" :icon="Plus" @click="work?.addWork()">Work that was not in the plan</UiButton>
      <p class="grow muted tabular summary">{{ totalsInWords([form], draft.besides, format) }}</p>
      <UiButton @click="discard">Cancel</UiButton>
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
.summary {
  flex-basis: 200px;
  text-align: right;
}
</style>
