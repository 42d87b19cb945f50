<script setup lang="ts">
import { useFormat, useSettingsStore } from '@renderer/stores/settings'
import CheckField from '@renderer/ui/CheckField.vue'
import { numberText } from '@renderer/ui/number-text'
import SheetTable from '@renderer/ui/SheetTable.vue'
import TextField from '@renderer/ui/TextField.vue'
import UiCard from '@renderer/ui/UiCard.vue'
import { MEASURES, type Design, type DesignLimits, type Measure } from '@shared/studies/redundancy'
import { designSheet } from '@shared/studies/sheets'
import { isDesign, type Solved } from '@shared/studies/study'
import { LIMIT_NAMES } from '@shared/studies/wording'
import { computed, nextTick, reactive, useTemplateRef } from 'vue'
import type { Opened } from '../opening'
import { useSession } from '../session'
import StudyFrame from '../StudyFrame.vue'
import BestDesign from './BestDesign.vue'
import BudgetChart from './BudgetChart.vue'
import { groupsOf, toDraft, type Draft } from './draft'
import MakesTable from './MakesTable.vue'
import OwnDesign from './OwnDesign.vue'
import { readDraft } from './read-draft'

const { opened } = defineProps<{ opened: Opened }>()
const settings = useSettingsStore()
const format = useFormat()

const draft = reactive(
  toDraft(opened.input?.study === 'redundancy' ? opened.input : undefined, settings.locale),
)
const session = useSession<Solved & { kind: 'redundancy' }, Draft>(opened, draft, readDraft)
const { faults, solved, question, offerUndo } = session

const designed = computed(() => {
  const { study, result } = solved.value ?? {}
  return study && result && isDesign(result) ? { study, best: result } : undefined
})
/** The curve stays while a keystroke leaves the study incomplete for a moment. */
const lastQuestion = computed<typeof question.value>((last) => question.value ?? last)

const form = useTemplateRef('form')
const table = useTemplateRef('table')

async function goToFault(): Promise<void> {
  session.tried.value = true
  await nextTick()
  const field = form.value?.querySelector<HTMLElement>('[aria-invalid="true"]')
  if (field) field.focus()
  else await table.value?.goToFault()
}

function undoably(change: () => string): void {
  const before = draft.rows.map((row) => ({ ...row }))
  offerUndo(change(), () => (draft.rows = before))
}

function setLimits(limits: DesignLimits, message: string): void {
  const before = { ...draft.limits }
  for (const measure of MEASURES) {
    if (limits[measure] !== undefined) draft.limits[measure] = numberText(limits[measure], settings.locale)
  }
  offerUndo(message, () => (draft.limits = before))
}

const copyToOwn = ({ subsystems }: Design): void =>
  undoably(() => {
    groupsOf(draft.rows).forEach((rows, index) => {
      const { units = [], resources = 0 } = subsystems.at(index) ?? {}
      rows[0].ownResources = String(resources || '')
      rows.forEach((row, make) => (row.ownUnits = String(units[make] || '')))
    })
    return 'Your design is now a copy of the best. Change it in the table.'
  })

const isMoney = (measure: Measure): boolean => measure === 'cost' || measure === 'maintenanceCost'
</script>

<template>
  <StudyFrame :opened="opened" :session="session" :name="draft.name" :go-to-fault="goToFault">
    <div class="top">
      <section ref="form" class="card fields" aria-label="Limits and settings">
        <TextField v-model="draft.name" class="whole" label="Study name" :error="faults.get('name')" />
        <TextField
          v-for="measure in ['cost', 'maintenanceCost', 'weight', 'volume'] as const"
          :key="measure"
          v-model="draft.limits[measure]"
          :label="LIMIT_NAMES[measure]"
          :term="measure === 'maintenanceCost' ? measure : undefined"
          placeholder="No limit"
          :unit="isMoney(measure) ? settings.currency : undefined"
          :error="faults.get(`limits.${measure}`)"
          numeric
        />
        <TextField
          v-model="draft.impact"
          label="Impact of resources"
          term="resources"
          placeholder="1"
          :error="faults.get('impact')"
          numeric
        />
        <TextField
          v-model="draft.period"
          label="Costing period"
          term="period"
          placeholder="0"
          unit="h"
          :error="faults.get('period')"
          numeric
        />
        <CheckField v-model="draft.mix" class="whole" label="Makes may be mixed in a subsystem" />
      </section>
      <BestDesign :session="session" :go-to-fault="goToFault" @limits="setLimits" />
    </div>
    <MakesTable ref="table" v-model="draft.rows" :faults="faults" :undoably="undoably" />
    <template v-if="designed && lastQuestion">
      <div class="columns">
        <OwnDesign v-bind="designed" @copy="copyToOwn(designed.best)" />
        <BudgetChart v-bind="designed" :question="lastQuestion" @limits="setLimits" />
      </div>
      <UiCard title="The best design, subsystem by subsystem" flush>
        <SheetTable
          label="Best design by subsystem"
          :sheet="designSheet(designed.study, designed.best, format)"
        />
      </UiCard>
    </template>
  </StudyFrame>
</template>

<style scoped>
.top {
  display: grid;
  grid-template-columns: 370px minmax(0, 1fr);
  gap: var(--space-4);
}
.fields {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-content: start;
  gap: var(--space-3);
}
.whole {
  grid-column: 1 / -1;
}
.columns {
  --column: 460px;
  align-items: stretch;
}
@media (max-width: 1000px) {
  .top {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
