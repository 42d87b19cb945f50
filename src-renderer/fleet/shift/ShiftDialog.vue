<script setup lang="ts">
// Logs a mission for each machine of the open fleet that went out. Mount it with `v-if`: it starts afresh each time.
import { call } from '@renderer/core'
import { endsTheLog, orderOpenBefore } from '@renderer/history/mission-form'
import { useFormat } from '@renderer/stores/settings'
import { useCurrentFleet, useSystemStore } from '@renderer/stores/system'
import { answering } from '@renderer/ui/answering'
import CheckField from '@renderer/ui/CheckField.vue'
import DateTimeField from '@renderer/ui/DateTimeField.vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { attempt, useTask } from '@renderer/ui/errors'
import NumberField from '@renderer/ui/NumberField.vue'
import SearchableList from '@renderer/ui/SearchableList.vue'
import TextField from '@renderer/ui/TextField.vue'
import { shownToast, toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { localNow } from '@shared/model/clock'
import { missionLengthSchema } from '@shared/model/equipment'
import { MAX } from '@shared/model/limits'
import type { Plan } from '@shared/model/plan'
import { counted } from '@shared/planning/wording'
import { someOf } from '@shared/text/lists'
import { computed, ref, watch } from 'vue'
import { answersOf, linesOfShift, missionsOf, type ShiftLine } from './shift-form'
import ShiftRow from './ShiftRow.vue'

/** `plan` is the one on screen. */
const { plan } = defineProps<{ plan?: Plan }>()
const emit = defineEmits<{ close: [] }>()
const store = useSystemStore()
const format = useFormat()
const { busy, error, run } = useTask()
// It would cover the totals.
shownToast.value = undefined

const fleet = useCurrentFleet().value
const lines = ref(linesOfShift(fleet, plan))
const at = ref(localNow())
const startedAt = ref<string>()
const note = ref('')
const tried = ref(false)
const out = computed(() => lines.value.filter(({ wentOut }) => wentOut))

const allWentOut = computed({
  get: () => out.value.length === lines.value.length,
  set: (all) => lines.value.forEach((line) => (line.wentOut = all)),
})

const ownLengths = lines.value.map(({ form }) => form.length)
const lengthForAll = ref<number>()
watch(lengthForAll, (length) =>
  lines.value.forEach(({ form }, index) => (form.length = length ?? ownLengths[index])),
)
watch(startedAt, (start) => lines.value.forEach(({ form }) => (form.startedAt = start)))

const namesWhere = (holds: (line: ShiftLine) => unknown): string[] =>
  out.value.filter(holds).map(({ machine }) => machine.name)
const withLaterEntries = computed(() => namesWhere(({ machine }) => !endsTheLog(machine, at.value)))
const withOpenOrder = computed(() => namesWhere(({ machine }) => orderOpenBefore(machine, at.value)))

const summary = computed(() => {
  const failures = out.value.reduce((sum, { form }) => sum + form.failures.length, 0)
  return (
    `${format.number(out.value.length)} of ${format.number(lines.value.length)} went out · ` +
    (failures > 0 ? counted(failures, 'failure', format) : 'nothing failed')
  )
})

async function save(): Promise<void> {
  tried.value = true
  if (busy.value || out.value.length === 0) return
  const fleetId = fleet.id
  const missions = missionsOf(out.value, { at: at.value, note: note.value.trim() })
  const saved = await run(() =>
    answering((asking) => call('log.recordShift', { fleetId, missions, ...asking }), answersOf(out.value)),
  )
  if (error.value?.kind === 'conflict') await attempt(store.reload)
  if (!saved) return
  store.accept(saved.fleet)
  toast(`Shift logged for ${counted(missions.length, 'machine', format)}`, {
    undo: async () => store.accept(await call('log.undoShift', { fleetId, undo: saved.undo })),
  })
  emit('close')
}
</script>

<template>
  <UiDialog
    title="Log the shift"
    description="Each machine that went out gets a mission in its own history."
    size="medium"
    @update:open="emit('close')"
    @submit="save"
  >
    <div class="columns">
      <DateTimeField v-model="at" label="Ended" required />
      <NumberField
        v-model="lengthForAll"
        label="Length, for all"
        placeholder="Each its own"
        quantity="usage"
        :schema="missionLengthSchema"
      />
      <DateTimeField v-model="startedAt" label="Started" placeholder="Optional" term="started" />
    </div>
    <UiNotice v-if="withLaterEntries.length > 0">
      This goes before later entries in the history of {{ someOf(withLaterEntries, format) }}. Ages and
      condition will be worked out again from it.
    </UiNotice>
    <UiNotice v-if="withOpenOrder.length > 0">
      A work order is still open for {{ someOf(withOpenOrder, format) }}. If its work came before this shift,
      close it out first.
    </UiNotice>
    <SearchableList
      v-slot="{ shown }"
      :items="lines"
      :text-of="({ machine }) => machine.name"
      label="Find a machine"
    >
      <div class="machines">
        <CheckField v-model="allWentOut" class="muted" label="All went out" />
        <ShiftRow v-for="line in shown" :key="line.machine.id" :model-value="line" :at="at" />
      </div>
    </SearchableList>
    <TextField v-model="note" label="Note (optional)" :maxlength="MAX.noteLength" />
    <UiNotice v-if="tried && out.length === 0" tone="danger">Tick the machines that went out.</UiNotice>
    <ErrorNotice :error="error" title="The shift was not logged" />
    <template #actions>
      <p class="grow muted tabular">{{ summary }}</p>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :busy="busy">Log shift</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.machines {
  --shift-columns: minmax(0, 1.2fr) 120px minmax(0, 1fr) 112px;
}
</style>
