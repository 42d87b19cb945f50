<script setup lang="ts">
// Logs work that no plan had, or corrects the entry given. Mount it with `v-if`.
import NumberField from '@renderer/ui/NumberField.vue'
import type { SystemDetail } from '@shared/api/systems'
import { equipmentName } from '@shared/history/names'
import { amount } from '@shared/model/fields'
import type { DoneTask, Entry, Logged, Work } from '@shared/model/log'
import { ref } from 'vue'
import EntryDialog from './EntryDialog.vue'
import EntryLine from './EntryLine.vue'
import { jobChoices } from './job-choices'
import JobLines from './JobLines.vue'
import TaskLines from './TaskLines.vue'

/** A new entry may start with a job on `componentId`, or be for some `steps` of tasks. */
const { system, work, componentId, steps, order } = defineProps<{
  system: SystemDetail
  work?: Logged<Work>
  componentId?: string
  steps?: DoneTask[]
  /** The number of a closed order that the work completes. */
  order?: number
}>()
defineEmits<{ close: [] }>()

const first = componentId === undefined ? [] : jobChoices(system, componentId).slice(0, 1)
const jobs = ref(work?.jobs.map((job) => ({ ...job })) ?? first)
const overheads = ref(work?.overheads.map((overhead) => ({ ...overhead })) ?? [])
const tasks = ref((work?.tasks ?? steps ?? []).map((step) => ({ ...step })))

const entry = (common: Pick<Entry, 'at' | 'note'>): Work => ({
  kind: 'work',
  ...common,
  order,
  jobs: jobs.value,
  overheads: overheads.value,
  ...((work?.tasks || tasks.value.length > 0) && { tasks: tasks.value }),
})
</script>

<template>
  <EntryDialog
    :system="system"
    :was="work"
    :entry="entry"
    :title="work ? 'Correct work done' : 'Log work done'"
    :description="
      steps ? undefined : 'Each job leaves its component working. Condition, ages and stock follow.'
    "
    time-label="Done"
    action="Log work"
    :lacking="
      jobs.length + overheads.length + tasks.length === 0
        ? steps
          ? 'Add at least one task.'
          : 'Tap at least one component.'
        : undefined
    "
    size="large"
    @close="$emit('close')"
  >
    <JobLines
      v-if="!steps"
      v-model="jobs"
      :system="system"
      :logged="work?.jobs"
      :fixed="componentId !== undefined"
    />
    <EntryLine
      v-for="(overhead, index) in overheads"
      :key="overhead.subsystemId"
      :name="`${equipmentName(system, overhead.subsystemId)} overhead`"
      @remove="overheads.splice(index, 1)"
    >
      <NumberField v-model="overhead.cost" label="Cost" quantity="money" :schema="amount" required />
      <NumberField v-model="overhead.time" label="Labour hours" quantity="hours" :schema="amount" required />
    </EntryLine>
    <TaskLines v-model="tasks" :system="system" :jobs="work ? undefined : jobs" />
  </EntryDialog>
</template>
