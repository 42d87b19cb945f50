<script setup lang="ts">
// The work of one order at its close-out: what was planned and, once `addWork` is called, what was not.
import JobLines from '@renderer/history/JobLines.vue'
import TaskLines from '@renderer/history/TaskLines.vue'
import { nextTick, ref, useTemplateRef } from 'vue'
import type { CloseOutDraft } from './close-out-draft'
import CloseOutLines from './CloseOutLines.vue'

const { draft } = defineProps<{ draft: CloseOutDraft }>()
const { system, order, form, besides } = draft

const adding = ref(form.unplanned.length + form.unplannedTasks.length > 0)
const extra = useTemplateRef('extra')

async function addWork(): Promise<void> {
  adding.value = true
  await nextTick()
  extra.value?.scrollIntoView({ block: 'start' })
  extra.value?.querySelector<HTMLElement>('input, button')?.focus()
}

defineExpose({ addWork })
</script>

<template>
  <CloseOutLines :model-value="form" :order="order" />
  <p v-if="besides.length > 0" class="muted small">
    Logged already: {{ besides.map(({ name }) => name).join(', ') }}.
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
</template>
