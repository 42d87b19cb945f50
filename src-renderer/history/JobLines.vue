<script setup lang="ts">
// Jobs that no plan had: the components to tap, and a line for each.
import { useFormat } from '@renderer/stores/settings'
import SelectField from '@renderer/ui/SelectField.vue'
import type { SystemDetail } from '@shared/api/systems'
import { equipmentName } from '@shared/history/names'
import type { DoneJob } from '@shared/model/log'
import { actionLabel, partLabels } from '@shared/planning/jobs'
import { inWords } from '@shared/text/lists'
import ComponentPicker from './ComponentPicker.vue'
import EntryLine from './EntryLine.vue'
import { jobChoices } from './job-choices'
import WorkFigures from './WorkFigures.vue'

/** `fixed`: the component is known, so none is offered while it has its line. */
const { system, logged } = defineProps<{ system: SystemDetail; logged?: DoneJob[]; fixed?: boolean }>()
const jobs = defineModel<DoneJob[]>({ required: true })
const format = useFormat()

const choicesFor = (id: string): DoneJob[] => jobChoices(system, id, logged)

function toggle(id: string): void {
  const others = jobs.value.filter(({ componentId }) => componentId !== id)
  jobs.value = others.length < jobs.value.length ? others : [...others, { ...choicesFor(id)[0] }]
}

function choose(index: number, action: string): void {
  const { componentId, by } = jobs.value[index]
  const chosen = choicesFor(componentId).find((job) => job.action === action)
  if (chosen) jobs.value = jobs.value.with(index, { ...chosen, by })
}

function effectOf({ kind, ageFactor, ...job }: DoneJob): string {
  const parts = inWords(partLabels(job, format))
  const kept = ageFactor === 1 ? 'Keeps its age' : `Keeps ${format.number(ageFactor * 100)}\u00a0% of its age`
  return [kind === 'replace' ? 'As new' : kept, parts && `takes ${parts}`].filter(Boolean).join(', ')
}
</script>

<template>
  <ComponentPicker
    v-if="!fixed || jobs.length === 0"
    :system="system"
    label="Tap what was worked on"
    :chosen="jobs.map(({ componentId }) => componentId)"
    @toggle="toggle"
  />
  <EntryLine
    v-for="(job, index) in jobs"
    :key="job.componentId"
    :name="equipmentName(system, job.componentId)"
    :detail="effectOf(job)"
    @remove="toggle(job.componentId)"
  >
    <SelectField
      :model-value="job.action"
      label="Action"
      :options="
        choicesFor(job.componentId).map(({ action }) => ({ value: action, label: actionLabel(action) }))
      "
      @update:model-value="choose(index, $event)"
    />
    <WorkFigures v-model="jobs[index]" />
  </EntryLine>
</template>
