<script setup lang="ts">
// How a table was understood: what it leaves open, what is wrong with it, and its first rows.
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { TableChoices, TablePreview } from '@shared/model/table'
import { computed, useTemplateRef } from 'vue'
import PreviewGrid from './PreviewGrid.vue'
import ReadingOptions from './ReadingOptions.vue'

const props = defineProps<{ table: TablePreview }>()
const emit = defineEmits<{ choose: [choice: TableChoices] }>()

const format = useFormat()
const review = useTemplateRef('review')

const faultTitle = computed(() => {
  const { faultCount, faults } = props.table
  const listed = faultCount > faults.length ? `. These are the first ${faults.length}` : ''
  return `${format.number(faultCount)} ${faultCount === 1 ? 'problem' : 'problems'} to put right${listed}`
})

const extent = computed(() => {
  const { rowCount, sample } = props.table
  const rows = `${format.number(rowCount)} ${rowCount === 1 ? 'row' : 'rows'}`
  return sample.length < rowCount ? `${sample.length} of ${rows}` : rows
})

/** The button goes with its question, so the focus needs somewhere to stay. */
function answer(choice: TableChoices): void {
  review.value?.focus({ preventScroll: true })
  emit('choose', choice)
}
</script>

<template>
  <div ref="review" class="review stack" tabindex="-1">
    <UiNotice v-for="{ text, answers } in table.questions" :key="text" tone="warning" role="alert">
      <p>
        <strong>{{ text }}</strong>
      </p>
      <div class="answers row">
        <UiButton v-for="{ label, choice } in answers" :key="label" @click="answer(choice)">{{
          label
        }}</UiButton>
      </div>
    </UiNotice>

    <UiNotice v-if="table.faultCount > 0" tone="danger" :title="faultTitle">
      <ul class="faults plain-list" tabindex="0" aria-label="Problems">
        <li v-for="({ place, cause }, index) in table.faults" :key="index">
          <span v-if="place" class="place">{{ place }}:</span> {{ cause }}
        </li>
      </ul>
    </UiNotice>

    <section v-if="table.columns.length > 0" class="card flush" aria-label="Preview">
      <div class="head row">
        <h2>Preview</h2>
        <span class="muted small"
          >{{ extent }}, as understood. Say above a column if it holds something else.</span
        >
      </div>
      <PreviewGrid :table="table" @choose="emit('choose', $event)" />
      <ul v-if="table.notes.length > 0" class="notes plain-list muted small" aria-label="Notes">
        <li v-for="note in table.notes" :key="note">{{ note }}</li>
      </ul>
    </section>
    <ReadingOptions :table="table" @choose="emit('choose', $event)" />
  </div>
</template>

<style scoped>
.review {
  outline: none;
  overflow-wrap: anywhere;
}
.answers {
  margin-top: var(--space-2);
}
.faults {
  max-height: 9.5em;
  margin-top: var(--space-1);
  overflow-y: auto;
}
.place {
  font-weight: 500;
}
.head {
  align-items: baseline;
  padding: var(--space-3) var(--space-4) 0;
}
.card {
  overflow-wrap: normal;
}
.notes {
  padding: var(--space-3) var(--space-4);
  border-top: 1px solid var(--border);
}
</style>
