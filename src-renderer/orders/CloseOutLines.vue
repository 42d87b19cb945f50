<script setup lang="ts">
// A line for each item of the order: whether it was done, and what it cost and took.
import { TriangleAlert } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import CheckField from '@renderer/ui/CheckField.vue'
import NumberField from '@renderer/ui/NumberField.vue'
import PagedItems from '@renderer/ui/PagedItems.vue'
import TextField from '@renderer/ui/TextField.vue'
import { partsTakenBy } from '@shared/model/equipment'
import { amount } from '@shared/model/fields'
import { inMachine } from '@shared/model/fleet'
import { MAX } from '@shared/model/limits'
import type { WorkOrder } from '@shared/orders/work-order'
import { partLabels } from '@shared/planning/jobs'
import { inWords } from '@shared/text/lists'
import { computed } from 'vue'
import { idleOpenings, leavesOpen, setDone, type CloseOutForm, type FormLine } from './close-out-form'

/** `machine`: the lines stand under its name already. */
const { order, machine } = defineProps<{ order: WorkOrder; lines: FormLine[]; machine?: string }>()
const form = defineModel<CloseOutForm>({ required: true })
const format = useFormat()
const idle = computed(() => idleOpenings(form.value, order))

const labelOf = ({ name }: FormLine): string => (machine ? name.replace(inMachine(machine, ''), '') : name)

function remarkOn({ id, done, people }: FormLine): string | false {
  if (idle.value.has(id)) return 'None of the work under it was done'
  return done && !!people && `${format.number(people)} people: give the hours of each`
}

function notDone(line: FormLine): string {
  const taken = partsTakenBy(line)
  if (taken.length === 0) return 'Not done'
  const isOne = taken.length === 1 && taken[0][1] === 1
  return `Not done: its ${inWords(partLabels(line, format))} ${isOne ? 'is' : 'are'} free again`
}
</script>

<template>
  <div class="lines">
    <div class="line caption" aria-hidden="true">
      <span>Done</span><span class="figure-head">Cost</span><span class="figure-head">Labour hours</span
      ><span>By</span>
    </div>
    <PagedItems v-slot="{ shown }" :items="lines">
      <div v-for="line in shown" :key="line.id" class="line" role="group" :aria-label="line.name">
        <div class="named">
          <CheckField
            :model-value="line.done"
            :label="labelOf(line)"
            @update:model-value="setDone(form, line, $event)"
          />
          <span v-if="remarkOn(line)" class="muted small">{{ remarkOn(line) }}</span>
        </div>
        <template v-if="line.done">
          <NumberField
            v-model="line.cost"
            label="Cost"
            hide-label
            quantity="money"
            :schema="amount"
            required
          />
          <NumberField
            v-model="line.time"
            label="Labour hours"
            hide-label
            quantity="hours"
            :schema="amount"
            required
          />
          <TextField
            v-if="line.isJob || line.step"
            v-model="line.by"
            label="By"
            hide-label
            :placeholder="form.by"
            :maxlength="MAX.nameLength"
          />
        </template>
        <p v-else-if="leavesOpen(form, line)" class="row not-done open" role="status">
          <TriangleAlert :size="16" /><strong>Not done: the task stays open</strong>
        </p>
        <p v-else class="muted not-done">{{ notDone(line) }}</p>
      </div>
    </PagedItems>
  </div>
</template>

<style scoped>
.lines {
  display: grid;
  gap: var(--space-1);
}
.line {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 150px 120px 180px;
  align-items: start;
  gap: var(--space-2);
  overflow-wrap: anywhere;
}
.named {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  column-gap: var(--space-3);
}
.figure-head {
  padding-right: var(--space-3);
  text-align: right;
}
.not-done {
  grid-column: 2 / -1;
  align-self: center;
}
.open > svg {
  color: var(--warning);
}
@media (max-width: 800px) {
  .line {
    grid-template-columns: minmax(0, 1fr) 110px 90px 110px;
  }
}
</style>
