<script setup lang="ts">
// An action's people, crew, spread, needs and further parts.
import { Plus, Trash } from '@lucide/vue'
import type { Faults } from '@renderer/ui/reader'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import { MAX } from '@shared/model/limits'
import { crewLabel } from '@shared/planning/jobs'
import { nextTick, useTemplateRef } from 'vue'
import type { ActionDraft } from './action-draft'
import { CREWS_LIST, PARTS_LIST } from './cells'
import { useEditor } from './editor'
import ShortageNotices from './ShortageNotices.vue'
import SpreadField from './SpreadField.vue'
import NeedsField from './tasks/NeedsField.vue'

/** `at` is the path under which its faults are filed, and `crew` is its subsystem's. */
const { faults, at } = defineProps<{ faults: Faults; at: string; crew: string }>()
const action = defineModel<ActionDraft>({ required: true })
const { tasks } = useEditor()
const root = useTemplateRef('root')

const fault = (field: string): string | undefined => faults.get(`${at}.${field}`)

async function addPart(): Promise<void> {
  action.value.parts.push({ name: '', quantity: '' })
  await nextTick()
  root.value?.querySelector<HTMLElement>('.part:last-child input')?.focus()
}

function removePart(index: number): void {
  action.value.parts.splice(index, 1)
  root.value?.querySelector<HTMLElement>('.add')?.focus()
}
</script>

<template>
  <div ref="root" class="stack extras">
    <div class="fields">
      <TextField
        v-model="action.people"
        class="narrow"
        label="People together"
        placeholder="1"
        :error="fault('people')"
        numeric
      />
      <TextField
        v-model="action.crew"
        class="words"
        label="Crew"
        :list="CREWS_LIST"
        :placeholder="crewLabel(crew)"
        :error="fault('crew')"
      />
      <SpreadField v-model="action.timeSpread" class="narrow" :error="fault('timeSpread')" />
      <NeedsField v-if="tasks.length > 0" class="words" :model-value="action" label="This action needs" />
      <UiButton
        class="add"
        variant="ghost"
        :icon="Plus"
        :disabled="action.parts.length >= MAX.partsPerAction"
        @click="addPart"
        >Another part</UiButton
      >
    </div>
    <div v-if="action.parts.length > 0" class="parts">
      <div v-for="(part, index) in action.parts" :key="index" class="part">
        <TextField
          v-model="part.name"
          :label="`Further part ${index + 1}`"
          hide-label
          :list="PARTS_LIST"
          placeholder="Spare part"
          :error="fault(`parts.${index}.name`)"
        />
        <span class="times muted" aria-hidden="true">×</span>
        <TextField
          v-model="part.quantity"
          :label="`Quantity of further part ${index + 1}`"
          hide-label
          placeholder="1"
          :error="fault(`parts.${index}.quantity`)"
          numeric
        />
        <UiButton
          variant="ghost"
          :icon="Trash"
          :label="`Remove further part ${index + 1}`"
          @click="removePart(index)"
        />
      </div>
    </div>
    <ShortageNotices :of="action" />
  </div>
</template>

<style scoped>
.extras {
  gap: var(--space-2);
}
.fields {
  display: flex;
  flex-wrap: wrap;
  align-items: flex-start;
  gap: var(--space-2);
}
.narrow {
  flex: 0 1 130px;
}
.words {
  flex: 1 1 160px;
}
.add {
  margin-top: 23px;
}
.parts {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(380px, 100%), 1fr));
  gap: var(--space-2) var(--space-4);
}
.part {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto 96px var(--target);
  align-items: start;
  gap: var(--space-2);
}
.times {
  line-height: var(--target);
}
</style>
