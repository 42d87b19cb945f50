<script setup lang="ts">
import { useFormat, useSettingsStore } from '@renderer/stores/settings'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { Solved } from '@shared/studies/study'
import { ratesNotes } from '@shared/studies/wording'
import { nextTick, reactive, useTemplateRef } from 'vue'
import NoAnswer from '../NoAnswer.vue'
import type { Opened } from '../opening'
import { useSession } from '../session'
import StudyFrame from '../StudyFrame.vue'
import CostChart from './CostChart.vue'
import { readDraft, toDraft, type Draft } from './draft'
import RatesFields from './RatesFields.vue'
import TargetsTable from './TargetsTable.vue'

const { opened } = defineProps<{ opened: Opened }>()
const format = useFormat()

const draft = reactive(
  toDraft(opened.input?.study === 'rates' ? opened.input : undefined, useSettingsStore().locale),
)
const session = useSession<Solved & { kind: 'rates' }, Draft>(opened, draft, readDraft)
const { faults, solved, offerUndo } = session
const form = useTemplateRef('form')

async function goToFault(): Promise<void> {
  session.tried.value = true
  await nextTick()
  form.value?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus()
}
</script>

<template>
  <StudyFrame :opened="opened" :session="session" :name="draft.name" :go-to-fault="goToFault">
    <div ref="form" class="study">
      <RatesFields :model-value="draft" :faults="faults" :result="solved?.result" />
      <div class="answers stack">
        <TargetsTable
          v-model="draft.targets"
          :faults="faults"
          :result="solved?.result"
          :offer-undo="offerUndo"
        />
        <template v-if="solved">
          <UiNotice v-for="(note, index) in ratesNotes(solved.result, format)" :key="index" role="status">{{
            note
          }}</UiNotice>
          <div class="columns">
            <CostChart :study="solved.study" :result="solved.result" over="availability" />
            <CostChart :study="solved.study" :result="solved.result" over="failureRate" />
          </div>
        </template>
        <NoAnswer
          v-else
          :session="session"
          :go-to-fault="goToFault"
          needs="The study needs the three cost factors and at least one target."
        />
      </div>
    </div>
  </StudyFrame>
</template>

<style scoped>
.study {
  display: grid;
  grid-template-columns: 300px minmax(0, 1fr);
  align-items: start;
  gap: var(--space-4);
}
.answers {
  --gap: var(--space-4);
}
.columns {
  --column: 400px;
}
@media (max-width: 1000px) {
  .study {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
