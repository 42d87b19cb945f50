<script setup lang="ts">
// Logs work that no plan had, or corrects the entry given. Mount it with `v-if`.
import { useFormat } from '@renderer/stores/settings'
import NumberField from '@renderer/ui/NumberField.vue'
import SelectField from '@renderer/ui/SelectField.vue'
import type { SystemDetail } from '@shared/api/systems'
import { equipmentName } from '@shared/history/names'
import { actionName, appliesTo, type Action } from '@shared/model/equipment'
import { amount, own } from '@shared/model/fields'
import type { DoneJob, Entry, Logged, Work } from '@shared/model/log'
import { actionLabel } from '@shared/planning/jobs'
import { ref } from 'vue'
import ComponentPicker from './ComponentPicker.vue'
import EntryDialog from './EntryDialog.vue'
import EntryLine from './EntryLine.vue'

const { system, work } = defineProps<{ system: SystemDetail; work?: Logged<Work> }>()
defineEmits<{ close: [] }>()

const format = useFormat()
const jobs = ref(work?.jobs.map((job) => ({ ...job })) ?? [])
const overheads = ref(work?.overheads.map((overhead) => ({ ...overhead })) ?? [])

const actionsOf = new Map(
  system.setup.subsystems.flatMap(({ actions, components }) =>
    components.map((component) => [component.id, component.actions ?? actions] as const),
  ),
)

/** Real work is not held to the set-up's actions, so a plain repair and replacement are always on offer. */
const PLAIN = (['repair', 'replace'] as const).map((kind): Action => ({
  kind,
  on: 'any',
  ageFactor: 1,
  cost: 0,
  time: 0,
}))

/** The jobs that a component can be given, the likeliest first. */
function choicesFor(componentId: string): DoneJob[] {
  const failed = own(system.condition, componentId)?.failed ?? false
  const listed = (actionsOf.get(componentId) ?? []).toSorted(
    (a, b) => Number(appliesTo(b, failed)) - Number(appliesTo(a, failed)),
  )
  const fresh = [...listed, ...PLAIN].map(({ name, on, ...action }) => ({
    ...action,
    componentId,
    action: actionName({ name, kind: action.kind }),
  }))
  const all = [...(work?.jobs.filter((job) => job.componentId === componentId) ?? []), ...fresh]
  return all.filter((job, index) => all.findIndex(({ action }) => action === job.action) === index)
}

function toggle(id: string): void {
  const others = jobs.value.filter(({ componentId }) => componentId !== id)
  jobs.value = others.length < jobs.value.length ? others : [...others, { ...choicesFor(id)[0] }]
}

function choose(index: number, action: string): void {
  const chosen = choicesFor(jobs.value[index].componentId).find((job) => job.action === action)
  if (chosen) jobs.value[index] = { ...chosen }
}

function effectOf({ kind, ageFactor, part }: DoneJob): string {
  const kept = ageFactor === 1 ? 'Keeps its age' : `Keeps ${format.number(ageFactor * 100)}\u00a0% of its age`
  return [kind === 'replace' ? 'As new' : kept, part && `takes ${part}`].filter(Boolean).join(', ')
}

const entry = (common: Pick<Entry, 'at' | 'note'>): Work => ({
  kind: 'work',
  ...common,
  jobs: jobs.value,
  overheads: overheads.value,
})
</script>

<template>
  <EntryDialog
    :system="system"
    :was="work"
    :entry="entry"
    :title="work ? 'Correct work done' : 'Log work done'"
    description="Each job leaves its component working. Condition, ages and stock follow."
    time-label="Done"
    action="Log work"
    :lacking="jobs.length + overheads.length === 0 ? 'Tap at least one component.' : undefined"
    size="large"
    @close="$emit('close')"
  >
    <ComponentPicker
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
      <NumberField v-model="job.cost" label="Cost" quantity="money" :schema="amount" required />
      <NumberField v-model="job.time" label="Hours" quantity="hours" :schema="amount" required />
    </EntryLine>
    <EntryLine
      v-for="(overhead, index) in overheads"
      :key="overhead.subsystemId"
      :name="`${equipmentName(system, overhead.subsystemId)} overhead`"
      @remove="overheads.splice(index, 1)"
    >
      <NumberField v-model="overhead.cost" label="Cost" quantity="money" :schema="amount" required />
      <NumberField v-model="overhead.time" label="Hours" quantity="hours" :schema="amount" required />
    </EntryLine>
  </EntryDialog>
</template>
