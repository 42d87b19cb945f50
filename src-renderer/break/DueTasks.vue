<script setup lang="ts">
// Why the plan holds recurring tasks that nobody asked for, which it cannot tell about, and which were put off.
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { isDue, missionEndOf, standingsOf, type TaskStanding } from '@shared/history/due'
import { standingInWords } from '@shared/history/due-wording'
import { withSettings } from '@shared/planning/break-changes'
import { tasksPutOff } from '@shared/planning/tasks-at-break'
import { computed } from 'vue'
import { useBreak } from './state/context'

const MOST_NAMED = 3

const { system, openOrder, held, adopt } = useBreak()
const format = useFormat()
const standings = computed(() => standingsOf(system.value))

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

function some<Task>(tasks: Task[], spell: (task: Task) => string): string {
  const more = tasks.length - MOST_NAMED
  return (
    tasks.slice(0, MOST_NAMED).map(spell).join(', ') + (more > 0 ? ` and ${format.number(more)} more` : '')
  )
}

const lead = computed(() => {
  const { recurring } = system.value
  if (held.value) return 'Due, and not in this work order'
  const isByDate = due.value.some(({ urgency, next }) => urgency === 'due' && next?.measure === 'days')
  const end = recurring && isByDate ? `, about ${format.date(missionEndOf(system.value, recurring))}` : ''
  return `Due before the next mission ends${end}`
})
</script>

<template>
  <UiNotice v-if="due.length + unknown.length > 0" class="due small">
    <p v-if="due.length > 0">
      {{ lead }}: {{ some(due, (task) => `${task.name} (${standingInWords(task, format)})`) }}.
    </p>
    <p v-if="unknown.length > 0">
      Not known when last done, so never planned as due: {{ some(unknown, ({ name }) => name) }}. Say when in
      Set-up.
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
