<script setup lang="ts">
// When a task is done, and its rare fields. It changes the draft as the table does: saving is still to come.
import { useFormat } from '@renderer/stores/settings'
import CheckField from '@renderer/ui/CheckField.vue'
import SearchableList from '@renderer/ui/SearchableList.vue'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import { dayOf, localNow } from '@shared/model/clock'
import { dayFieldText, readDayField } from '@shared/text/date-field'
import { computed } from 'vue'
import type { SubsystemDraft } from '../draft'
import { anyTyped } from '../draft-values'
import { useEditor, useShownFaults } from '../editor'
import SpreadField from '../SpreadField.vue'
import { toggled } from './needs'
import { recurs, type TaskDraft } from './task-draft'

defineEmits<{ close: [] }>()
const task = defineModel<TaskDraft>({ required: true })

const format = useFormat()
const { rows, spelling, nameOfTask, needersOf, faultsOfTask } = useEditor()
const faults = useShownFaults(() => faultsOfTask(task.value))
const needers = computed(() => new Set(needersOf(task.value)))
const today = dayFieldText(dayOf(localNow()), spelling.value.locale)
/** Writing it out shows whether the day or the month was taken to come first. */
const lastDay = computed(() => {
  const { value } = readDayField(task.value.lastDone.at, spelling.value.locale)
  return value && format.date(value)
})
/** A field that holds something stays, even while it is emptied. */
const hadRunning = anyTyped(task.value.lastDone.hoursAgo)
const countsRunning = computed(
  () => hadRunning || anyTyped(task.value.every.hours, task.value.lastDone.hoursAgo),
)

const needsIt = (row: SubsystemDraft): boolean => row.needs.includes(task.value.id)
const labelOf = (row: SubsystemDraft): string =>
  `${row.name.trim() || 'Unnamed subsystem'}${needers.value.has(row) && !needsIt(row) ? ' (some actions do already)' : ''}`
</script>

<template>
  <UiDialog :title="nameOfTask(task)" size="medium" @update:open="$emit('close')">
    <section v-if="rows.length > 0" class="stack close" aria-label="Needed by">
      <h3>Every job in these subsystems needs it</h3>
      <SearchableList v-slot="{ shown }" :items="rows" :text-of="labelOf" label="Find a subsystem">
        <div class="subsystems">
          <CheckField
            v-for="row in shown"
            :key="row.id"
            :model-value="needsIt(row)"
            :label="labelOf(row)"
            @update:model-value="row.needs = toggled(row.needs, task.id, $event)"
          />
        </div>
      </SearchableList>
    </section>
    <section class="stack close" aria-label="Due">
      <h3>It is due, even if nothing needs it</h3>
      <div class="columns">
        <CheckField v-model="task.due" class="due" label="In every break" />
        <TextField
          v-model="task.every.hours"
          label="Recurs after running"
          :unit="spelling.usageUnit"
          :error="faults.get('every.hours')"
          numeric
        />
        <TextField
          v-model="task.every.days"
          label="Or after"
          aria-label="Or after, in days"
          unit="days"
          :error="faults.get('every.days')"
          numeric
        />
      </div>
      <template v-if="recurs(task) || anyTyped(task.lastDone.at, task.lastDone.hoursAgo)">
        <div class="columns">
          <p class="muted small">
            Whichever comes first counts. Once it has been logged, the history says when it was last done.
          </p>
          <TextField
            v-if="countsRunning"
            v-model="task.lastDone.hoursAgo"
            label="Run since it was last done"
            hint="Leave out missions that are logged"
            :unit="spelling.usageUnit"
            :error="faults.get('lastDone.hoursAgo')"
            numeric
          />
          <TextField
            v-model="task.lastDone.at"
            class="last-day"
            label="Last done on"
            :placeholder="`e.g. ${today}`"
            :hint="lastDay"
            :error="faults.get('lastDone.at')"
          />
        </div>
        <p v-if="task.due && recurs(task)" class="muted small">
          While it is done in every break, the interval plays no part.
        </p>
      </template>
    </section>
    <div class="rest">
      <SpreadField v-model="task.timeSpread" :error="faults.get('timeSpread')" />
      <TextField
        v-model="task.instructions"
        label="Instructions"
        placeholder="To print on the work order (optional)"
        multiline
        :rows="Math.min(6, task.instructions.split('\n').length)"
        :error="faults.get('instructions')"
      />
    </div>
    <template #actions><UiButton variant="primary" @click="$emit('close')">Done</UiButton></template>
  </UiDialog>
</template>

<style scoped>
.close {
  gap: var(--space-2);
  padding-bottom: var(--space-3);
  border-bottom: 1px solid var(--border);
}
.subsystems {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(200px, 1fr));
  column-gap: var(--space-4);
  max-height: calc(3.5 * var(--target));
  overflow-y: auto;
}
.columns > .due,
.columns > p {
  margin-top: 23px;
}
.columns {
  grid-template-columns: repeat(auto-fill, minmax(200px, 1fr));
}
.last-day {
  grid-column: -2;
}
.rest {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
  align-items: start;
  gap: var(--space-4);
}
</style>
