<script setup lang="ts">
import { Plus } from '@lucide/vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { MAX } from '@shared/model/limits'
import { computed } from 'vue'
import { newAction, partsNamedBy, type ActionDraft } from './action-draft'
import ActionRow from './ActionRow.vue'
import type { Law } from './draft'
import { clone } from './draft-values'
import { useEditor } from './editor'
import type { Faults } from '@renderer/ui/reader'

/** `at` is the path under which these actions' faults are filed, and `crew` is their subsystem's. */
const props = defineProps<{ faults: Faults; at: string; law: Law; crew: string }>()
const actions = defineModel<ActionDraft[]>({ required: true })
const { offerUndo, inStock } = useEditor()

const PRESETS: { label: string; fields: Partial<ActionDraft> }[] = [
  { label: 'Repair', fields: { kind: 'repair' } },
  { label: 'Replacement', fields: { kind: 'replace' } },
  { label: 'Service', fields: { kind: 'repair', name: 'service', on: 'working', ageFactor: '50' } },
  { label: 'Preventive replacement', fields: { kind: 'replace', on: 'working' } },
]

function add(fields: Partial<ActionDraft>): void {
  // Replacing early most likely takes the same parts, people, tasks, money and hours as replacing after a failure.
  const like = fields.kind === 'replace' ? actions.value.find(({ kind }) => kind === 'replace') : undefined
  const copy = like && { ...clone(like), name: '', instructions: '', savedAt: undefined }
  actions.value.push(newAction({ ...copy, on: 'failed', ...fields }))
}

function remove(index: number): void {
  const list = actions.value
  const [action] = list.splice(index, 1)
  offerUndo(`Removed the action “${action.name || action.kind}”`, () => list.splice(index, 0, action))
}

/** The parts that are new to Spares, and that no earlier action here names. */
function partsNewAt(index: number): string[] {
  const earlier = new Set(actions.value.slice(0, index).flatMap(partsNamedBy))
  return [...new Set(partsNamedBy(actions.value[index]))].filter(
    (part) => !inStock.value.has(part) && !earlier.has(part),
  )
}

const preventsInVain = computed(
  () => props.law !== 'weibull' && actions.value.some(({ on }) => on !== 'failed'),
)
</script>

<template>
  <div class="stack">
    <p v-if="actions.length === 0" class="muted">No action yet, so a failed component would stay failed.</p>
    <ActionRow
      v-for="(action, index) in actions"
      :key="index"
      :model-value="action"
      :number="index + 1"
      :faults="faults"
      :at="`${at}.${index}`"
      :crew="crew"
      :new-parts="partsNewAt(index)"
      @remove="remove(index)"
    />
    <UiNotice v-if="preventsInVain"
      >Work on a working component gains nothing unless it wears with age. Give it a Weibull life for
      that.</UiNotice
    >
    <div class="row" role="group" aria-label="Add an action">
      <UiButton
        v-for="preset in PRESETS"
        :key="preset.label"
        :icon="Plus"
        :disabled="actions.length >= MAX.actions"
        @click="add(preset.fields)"
        >{{ preset.label }}</UiButton
      >
    </div>
  </div>
</template>
