<script setup lang="ts">
// The openings and closings of tasks in work that is logged by hand. It shows nothing for a system without tasks.
import { Plus } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { SystemDetail } from '@shared/api/systems'
import { doneTaskOf, idOfStep, stepName } from '@shared/history/done-work'
import { hasClosing } from '@shared/history/open-tasks'
import { TaskNeeds } from '@shared/history/task-needs'
import type { DoneJob, DoneTask } from '@shared/model/log'
import type { TaskSetup } from '@shared/model/system'
import { tasksInWords } from '@shared/orders/wording'
import { itemsToDo } from '@shared/orders/work-order'
import { openTaskIds } from '@shared/planning/tasks-at-break'
import { computed } from 'vue'
import EntryLine from './EntryLine.vue'
import WorkFigures from './WorkFigures.vue'

const props = defineProps<{
  system: SystemDetail
  /** The jobs that go with them, for work of the present break. What those need and lack is pointed out. */
  jobs?: readonly DoneJob[]
  /** The steps that the form logs elsewhere, by `idOfStep`. */
  elsewhere?: readonly string[]
}>()
const steps = defineModel<DoneTask[]>({ required: true })
const format = useFormat()

const stepsOf = (task: TaskSetup): DoneTask[] =>
  hasClosing(task) ? [doneTaskOf(task), doneTaskOf(task, true)] : [doneTaskOf(task)]

const listed = computed(() => new Set([...steps.value.map(idOfStep), ...(props.elsewhere ?? [])]))
const isUnlisted = (step: DoneTask): boolean => !listed.value.has(idOfStep(step))
const offered = computed(() => (props.system.setup.tasks ?? []).flatMap(stepsOf).filter(isUnlisted))

const lacking = computed(() => {
  const { system, jobs } = props
  if (!jobs) return []
  const needs = new TaskNeeds(system.setup)
  const opened = steps.value.flatMap(({ name, closing }) => (closing ? [] : name))
  const needed = jobs
    .flatMap((job) => needs.ofJob(job, system.condition[job.componentId]?.failed))
    .map(({ name }) => name)
  const open = openTaskIds(system)
  return needs.called([...needed, ...opened]).filter(({ id }) => !open.has(id) && !listed.value.has(id))
})

/** A closing that the open order has yet to do is left to it, since more of its work may need the task. */
function addLacking(): void {
  const { order } = props.system
  const isToCome = order?.state === 'open' && !props.elsewhere
  const toCome = new Set(isToCome ? itemsToDo(order).map(({ id }) => id) : [])
  const added = lacking.value.flatMap(stepsOf).filter(isUnlisted)
  const closings = added.filter((step) => step.closing && !toCome.has(idOfStep(step))).reverse()
  steps.value = [...steps.value, ...added.filter(({ closing }) => !closing), ...closings]
}

const choices = computed(() =>
  offered.value.map((step) => ({ label: stepName(step), run: () => (steps.value = [...steps.value, step]) })),
)

const staysOpen = (step: DoneTask): boolean =>
  !!props.jobs &&
  !step.closing &&
  offered.value.some(({ taskId, closing }) => closing && taskId === step.taskId)
</script>

<template>
  <EntryLine
    v-for="(step, index) in steps"
    :key="idOfStep(step)"
    :name="stepName(step)"
    :detail="staysOpen(step) ? 'Stays open until its closing is logged' : undefined"
    @remove="steps = steps.toSpliced(index, 1)"
  >
    <WorkFigures v-model="steps[index]" />
  </EntryLine>
  <UiNotice v-if="lacking.length > 0">
    This work needs
    {{
      tasksInWords(
        lacking.map(({ name }) => name),
        format,
      )
    }}, which {{ lacking.length === 1 ? 'is' : 'are' }} not open.
    <template #actions
      ><UiButton @click="addLacking">Log {{ lacking.length === 1 ? 'it' : 'them' }} too</UiButton></template
    >
  </UiNotice>
  <div v-if="choices.length > 0"><UiMenu :items="choices" :icon="Plus">Add a task</UiMenu></div>
</template>
