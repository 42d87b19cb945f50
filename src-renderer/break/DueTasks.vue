<script setup lang="ts">
// Why the plan holds recurring tasks that nobody asked for, which it cannot tell about, and which were put off.
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { joinedId } from '@shared/fleets/ids'
import { machinesOf } from '@shared/fleets/joined-break'
import { isDue, missionEndOf, standingsOf, type TaskStanding } from '@shared/history/due'
import { standingInWords } from '@shared/history/due-wording'
import { inMachine } from '@shared/model/fleet'
import { withSettings } from '@shared/planning/break-changes'
import { heldMachines, splitName } from '@shared/planning/machines'
import { tasksPutOff } from '@shared/planning/tasks-at-break'
import { computed } from 'vue'
import { useBreak } from './state/context'

const MOST_NAMED = 3

const { system, scenario, openOrder, held, planned, adopt } = useBreak()
const format = useFormat()
/** The tasks of a machine that is held wait with it. */
const standings = computed(() => {
  if (!system.value.machines) return standingsOf(system.value)
  const waiting = new Set(planned.value && heldMachines(planned.value.plan))
  return machinesOf(system.value)
    .filter(({ name }) => !waiting.has(name))
    .flatMap((machine) =>
      standingsOf(machine).map((standing) => ({
        ...standing,
        taskId: joinedId(machine.id, standing.taskId),
        name: inMachine(machine.name, standing.name),
      })),
    )
})

const putOff = computed(() => tasksPutOff(system.value))
const putOffNames = computed(() => some(putOff.value, ({ name }) => name))
const planAfterAll = (): Promise<void> =>
  adopt(withSettings({ putOff: [] }), `Due again: ${putOffNames.value}`)

/** An order says itself what it holds, so only what it lacks is news. */
const due = computed(() => {
  const ordered = new Set(held.value && openOrder.value?.plan.tasks?.map(({ name }) => name))
  const isNews = ({ taskId, name }: TaskStanding): boolean =>
    !ordered.has(name) && !system.value.break.putOff?.includes(taskId)
  return standings.value.filter((standing) => isDue(standing) && isNews(standing))
})
const unknown = computed(() => (held.value ? [] : standings.value.filter(({ next }) => !next)))

/** Like machines lack the same date, so each task is named once, with its machines. */
const unknownNames = computed(() => {
  const names = unknown.value.map(({ name }) => splitName(name, scenario.value.fleet))
  const machinesFor = (task: string): string[] =>
    names.flatMap(({ own, machine }) => (own === task ? (machine ?? []) : []))
  return some([...new Set(names.map(({ own }) => own))], (task) => {
    const machines = machinesFor(task)
    return machines.length > 0 ? `${task} (${some(machines, String)})` : task
  })
})

function some<Task>(tasks: Task[], spell: (task: Task) => string): string {
  const more = tasks.length - MOST_NAMED
  return (
    tasks.slice(0, MOST_NAMED).map(spell).join(', ') + (more > 0 ? ` and ${format.number(more)} more` : '')
  )
}

const lead = computed(() => {
  const { recurring, machines } = system.value
  if (held.value) return 'Due, and not in this work order'
  const isByDate = due.value.some(({ urgency, next }) => urgency === 'due' && next?.measure === 'days')
  const end =
    recurring && isByDate && !machines ? `, about ${format.date(missionEndOf(system.value, recurring))}` : ''
  return `Due before the next mission ends${end}`
})
</script>

<template>
  <UiNotice v-if="due.length + unknown.length > 0" class="due small">
    <p v-if="due.length > 0">
      {{ lead }}: {{ some(due, (task) => `${task.name} (${standingInWords(task, format)})`) }}.
    </p>
    <p v-if="unknown.length > 0">
      Not known when last done, so never planned as due: {{ unknownNames }}. Say when in
      {{ system.machines ? 'each machine’s Set-up' : 'Set-up' }}.
    </p>
  </UiNotice>
  <UiNotice v-if="putOff.length > 0" class="due small" tone="warning">
    <p>Due, but put off for this break: {{ putOffNames }}.</p>
    <template #actions><UiButton @click="planAfterAll">Plan it after all</UiButton></template>
  </UiNotice>
</template>

<style scoped>
.due.notice {
  padding: var(--space-2) var(--space-3);
  overflow-wrap: anywhere;
}
</style>
