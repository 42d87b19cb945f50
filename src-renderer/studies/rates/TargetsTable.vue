<script setup lang="ts">
// The targets are typed into the first column, and the answer to each follows in its row.
import { Plus, X } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import { faultSentence } from '@renderer/ui/field'
import FieldError from '@renderer/ui/FieldError.vue'
import type { Term } from '@renderer/ui/glossary'
import { useGrid } from '@renderer/ui/grid'
import GridCell from '@renderer/ui/GridCell.vue'
import { takePastedCells } from '@renderer/ui/pasted-cells'
import type { Faults } from '@renderer/ui/reader'
import TermHint from '@renderer/ui/TermHint.vue'
import type { OfferUndo } from '@renderer/ui/typed-form'
import UiButton from '@renderer/ui/UiButton.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import { MAX } from '@shared/model/limits'
import type { RatesResult } from '@shared/studies/rates'
import { ratesSheet } from '@shared/studies/sheets'
import { computed, useTemplateRef } from 'vue'
import { isBlank, newTarget, type Target } from './draft'

const props = defineProps<{ faults: Faults; result?: RatesResult; offerUndo: OfferUndo }>()
const targets = defineModel<Target[]>({ required: true })

const TERMS: Partial<Record<string, Term>> = { 'Failure rate': 'rates', MTTR: 'mttr' }

const format = useFormat()
const card = useTemplateRef('card')
const { focusCell, insert, onKey } = useGrid({
  rows: () => targets.value,
  blank: newTarget,
  isBlank,
  root: card,
})

/** With no answer there are still headings. */
const sheet = computed(() =>
  ratesSheet(props.result ?? { status: 'optimal', alpha: 1, beta: 1, rows: [] }, format),
)
const headings = computed(() => sheet.value.head.slice(1))
const answers = computed(() => {
  const filled = targets.value.filter((target) => !isBlank(target))
  const rows = filled.length === sheet.value.rows.length ? sheet.value.rows : []
  return new Map(rows.map(([, ...cells], index) => [filled[index], cells]))
})

function splice(start: number, count: number, fresh: Target[], message: string): void {
  const before = [...targets.value]
  targets.value.splice(start, count, ...fresh)
  props.offerUndo(message, () => targets.value.splice(0, Infinity, ...before))
}

function remove(index: number): void {
  splice(index, 1, targets.value.length > 1 ? [] : [newTarget()], 'Removed a target')
  void focusCell(Math.min(index, targets.value.length - 1))
}

function onPaste(event: ClipboardEvent, index: number): void {
  const pasted = takePastedCells(event)
  if (!pasted) return
  const { block, report } = pasted
  const cells = block.length === 1 ? block[0] : block.map(([first]) => first)
  const fresh = cells.slice(0, Math.max(MAX.studyTargets - index, 1)).map((text) => newTarget(text.trim()))
  splice(index, fresh.length, fresh, report(block.flat().length - fresh.length, format))
  void focusCell(index)
}
</script>

<template>
  <section ref="card" class="card flush" aria-label="Targets">
    <UiTable label="Best rates for each target">
      <thead>
        <tr>
          <th scope="col" class="number target">Target (%) <TermHint term="availability" /></th>
          <th v-for="title in headings" :key="title" scope="col" class="number">
            {{ title }} <TermHint v-if="TERMS[title]" :term="TERMS[title]" />
          </th>
          <th><span class="visually-hidden">Commands</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(target, index) in targets" :key="target.id" :data-index="index">
          <td class="typed">
            <GridCell
              v-model="target.text"
              column="target"
              label="Target"
              :row-number="index + 1"
              :fault-id="faults.has(target.id) ? target.id : undefined"
              numeric
              @keydown="onKey($event, index)"
              @paste="onPaste($event, index)"
            />
          </td>
          <td v-if="faults.has(target.id)" :colspan="headings.length">
            <FieldError :id="target.id" :cause="faultSentence('Target', faults.get(target.id) ?? '')" />
          </td>
          <template v-else>
            <td
              v-for="(title, at) in headings"
              :key="title"
              class="number"
              :class="{ total: at === headings.length - 1 }"
            >
              {{ answers.get(target)?.[at] }}
            </td>
          </template>
          <td class="actions">
            <UiButton
              variant="ghost"
              :icon="X"
              :label="`Remove target ${index + 1}`"
              @click="remove(index)"
            />
          </td>
        </tr>
      </tbody>
    </UiTable>
    <div class="foot row">
      <UiButton variant="ghost" :icon="Plus" @click="insert(targets.length)">Add a target</UiButton>
      <p class="push muted small">Purchase, repair and downtime are the three parts of the total cost.</p>
    </div>
  </section>
</template>

<style scoped>
.card tr :is(th, td) {
  padding-inline: 6px;
}
thead {
  background: var(--surface-sunken);
}
th {
  white-space: nowrap;
}
.target {
  width: 96px;
}
.card tbody tr td:is(.typed, .actions) {
  padding: 0;
}
.typed input {
  font-weight: 600;
}
.total {
  font-weight: 600;
}
.foot {
  padding: var(--space-1) var(--space-4) var(--space-1) var(--space-1);
  border-top: 1px solid var(--border);
}
</style>
