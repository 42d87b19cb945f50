<script setup lang="ts">
// Why an open order may need a revision, and how that would differ. The order stands until one is issued.
import { Minus, Plus } from '@lucide/vue'
import PlanLines from '@renderer/plan/PlanLines.vue'
import { useFormat } from '@renderer/stores/settings'
import NumberField from '@renderer/ui/NumberField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { amount } from '@shared/model/fields'
import { machinesSentBy } from '@shared/fleets/once-done'
import { isPlan, type Figures } from '@shared/model/plan'
import { differencesFrom, type DroppedJob, type DroppedStep } from '@shared/orders/differences'
import { itemNeeds } from '@shared/orders/item-needs'
import { isOfPastBreak, isOnlyHistory, planOnceDone } from '@shared/orders/since-issue'
import { groundsInWords, tasksInWords } from '@shared/orders/wording'
import { itemsToDo, type OrderItem } from '@shared/orders/work-order'
import { withPin } from '@shared/planning/break-changes'
import { activityName } from '@shared/planning/jobs'
import { reasonInWords } from '@shared/planning/no-plan'
import { counted, fromTo } from '@shared/planning/wording'
import { yardstickOf } from '@shared/planning/yardstick'
import { someOf } from '@shared/text/lists'
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import { tickOpened } from './state/changes'
import { useBreak } from './state/context'
import { useIssuing } from './state/issuing'

const { system, live, openOrder, since, held, replanning, proposed, edit, change } = useBreak()
const { possible, busy, issueAndPrint } = useIssuing()
const format = useFormat()

const grounds = computed(() => (since.value ? groundsInWords(since.value, system.value, format) : ''))
const folded = ref(false)
watch(grounds, () => (folded.value = false))

const answer = computed(() => (live.outdated.value ? undefined : proposed.value))
const plan = computed(() => (answer.value && isPlan(answer.value.result) ? answer.value.result : undefined))
const differences = computed(
  () => openOrder.value && plan.value && differencesFrom(openOrder.value, system.value, plan.value),
)
const lines = computed(() => {
  const { added = [], dropped = [], droppedSteps = [] } = differences.value ?? {}
  return [...added, ...dropped, ...droppedSteps]
})
const isDroppedOpening = (line: object): line is DroppedStep =>
  'itemId' in line && !(line as DroppedStep).closing
const isDropped = (line: object): boolean => 'hoursToGo' in line || 'itemId' in line

/** "holds Truck 2, sends Truck 5, ": how a fleet's revision differs in who goes out. */
const goingOut = computed(() => {
  const sentSoFar = new Set(openOrder.value && machinesSentBy(openOrder.value))
  const changed = (plan.value?.fleet?.machines ?? []).filter(({ name, sent }) =>
    system.value.machines?.some((machine) => machine.name === name && sent !== sentSoFar.has(machine.id)),
  )
  const clause = (verb: string, isSent: boolean): string => {
    const names = changed.flatMap(({ name, sent }) => (sent === isSent ? name : []))
    return names.length > 0 ? `${verb} ${someOf(names, format)}, ` : ''
  }
  return clause('holds', false) + clause('sends', true)
})

const verdict = computed(() => {
  if (!answer.value) return 'Working out a revision…'
  const { scenario, result } = answer.value
  if (!isPlan(result)) return `No revision is possible. ${reasonInWords(result, scenario, format)}`
  const yardstick = yardstickOf(scenario, format)
  const issued = openOrder.value?.plan ?? result
  const today = openOrder.value && since.value ? planOnceDone(system.value, openOrder.value) : issued
  const spelt = (to: Figures): string[] => yardstick.spell([today, to].map(yardstick.of))
  const isSame = new Set(spelt(result)).size === 1
  const moved = differences.value?.moved ?? 0
  const jobs =
    lines.value.length > 0
      ? ''
      : `keeps the same jobs${moved > 0 ? `, moves ${counted(moved, 'job', format)},` : ''} and `
  const joiner = goingOut.value && !jobs ? 'and ' : ''
  const chance = isSame
    ? `leaves ${yardstick.noun} at ${spelt(issued)[0]}`
    : `takes ${yardstick.noun} ${fromTo(spelt(result))}`
  return `A revision ${goingOut.value}${jobs}${joiner}${chance}${lines.value.length > 0 ? ':' : '.'}`
})

/** A change in the history matters to the crew only if it changes their work. */
const isWorthOffering = computed(() => {
  if (replanning.value) return true
  if (!since.value) return false
  const isIdle =
    lines.value.length === 0 && !goingOut.value && !differences.value?.moved && (!answer.value || plan.value)
  return !(isIdle && isOnlyHistory(since.value))
})

const reviseButton = useTemplateRef('reviseButton')

async function fold(): Promise<void> {
  folded.value = true
  await nextTick()
  reviseButton.value?.$el.focus()
}

const started = ref<DroppedJob>()

/** The openings that a job or an opening has had, if it was begun, and that are not ticked. */
function openingsBefore(id: string): OrderItem[] {
  if (!openOrder.value) return []
  const toDo = itemsToDo(openOrder.value)
  const begun = toDo.filter((item) => item.id === id)
  return itemNeeds(openOrder.value)
    .openingsFor(begun)
    .filter((item) => toDo.includes(item))
}

function markOpened(ids: string[]): void {
  if (openOrder.value && ids.length > 0) void change(tickOpened(openOrder.value, ids))
}

const idsBefore = (id: string): string[] => openingsBefore(id).map((item) => item.id)

const startedNote = computed(() => {
  const names = openingsBefore(started.value?.componentId ?? '').flatMap(({ task }) => task?.name ?? [])
  const ticked = `${tasksInWords(names, format)} came before it, and will be ticked as done.`
  return `The job stays, and the rest of the break is planned around it.${names.length > 0 ? ` ${ticked}` : ''}`
})

/** Someone may be halfway through a job that the revision would drop. */
function keep({ componentId, job, hoursToGo }: DroppedJob): void {
  markOpened(idsBefore(componentId))
  edit(withPin({ componentId, rule: 'do', action: job.action, hoursToGo }))
  started.value = undefined
}
</script>

<template>
  <UiNotice
    v-if="openOrder && since?.mission && isOfPastBreak(system, openOrder)"
    class="offer"
    tone="warning"
  >
    <strong>A mission has followed this work, on {{ format.date(since.mission.at) }}.</strong> Close the order
    out, and the new break gets a plan of its own.
  </UiNotice>
  <UiNotice v-else-if="openOrder?.fleetOrder && since && !isOnlyHistory(since)" class="offer" tone="warning">
    <strong>{{ grounds }}</strong> The order is revised with its fleet’s.
  </UiNotice>
  <UiNotice
    v-else-if="openOrder && !openOrder.fleetOrder && isWorthOffering"
    class="offer"
    tone="warning"
    role="group"
    aria-label="Revision"
  >
    <div v-if="held && folded" class="row">
      <p class="grow">{{ grounds }}</p>
      <UiButton ref="reviseButton" variant="ghost" @click="folded = false">Revise</UiButton>
    </div>
    <template v-else>
      <p>
        <strong>{{ grounds }}</strong> {{ verdict }}
      </p>
      <PlanLines v-if="lines.length > 0" v-slot="{ item }" :items="lines">
        <component :is="isDropped(item) ? Minus : Plus" :size="15" />
        <span class="grow">{{ isDropped(item) ? 'Drops' : 'Adds' }}: {{ activityName(item) }}</span>
        <UiButton
          v-if="'hoursToGo' in item"
          variant="ghost"
          :aria-label="`It is under way: ${activityName(item)}`"
          @click="started = { ...(item as DroppedJob) }"
          >It is under way</UiButton
        >
        <UiButton
          v-else-if="isDroppedOpening(item)"
          variant="ghost"
          :aria-label="`It is done already: ${activityName(item)}`"
          @click="markOpened([...idsBefore(item.itemId), item.itemId])"
          >It is done already</UiButton
        >
      </PlanLines>
      <div v-if="held" class="row choices">
        <UiButton :disabled="!possible" :busy="busy" @click="issueAndPrint">Revise and print</UiButton>
        <UiButton variant="ghost" @click="replanning = true">See the revision</UiButton>
        <UiButton variant="ghost" @click="fold">Keep the order</UiButton>
      </div>
    </template>
  </UiNotice>
  <UiDialog
    v-if="started"
    :title="activityName(started)"
    :description="startedNote"
    @update:open="started = undefined"
    @submit="keep(started)"
  >
    <NumberField
      v-model="started.hoursToGo"
      label="Hours it still needs"
      quantity="hours"
      :schema="amount"
      required
    />
    <template #actions>
      <UiButton @click="started = undefined">Cancel</UiButton>
      <UiButton type="submit" variant="primary">Keep the job</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.offer.notice {
  padding-block: var(--space-2);
}
/* A row with a button is no taller than one without. */
.offer :deep(li) {
  min-height: var(--target);
  padding-block: 0;
}
.choices {
  margin-top: var(--space-1);
}
</style>
