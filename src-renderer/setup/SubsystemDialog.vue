<script setup lang="ts">
// The rare fields of one subsystem. It changes the draft as the table does: saving is still to come.
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import UiTabs from '@renderer/ui/UiTabs.vue'
import { CircleAlert } from '@lucide/vue'
import { computed, ref } from 'vue'
import ActionList from './ActionList.vue'
import ComponentList from './ComponentList.vue'
import type { SubsystemDraft } from './draft'
import { crewOf } from './draft-values'
import { useEditor, useShownFaults } from './editor'
import OverheadFields from './OverheadFields.vue'
import StandbyFields from './StandbyFields.vue'
import NeedsField from './tasks/NeedsField.vue'

const { row, first = 'components' } = defineProps<{ row: SubsystemDraft; first?: string }>()
defineEmits<{ close: [] }>()

const { faultsOf, isPlaced, holderOf, tasks } = useEditor()
const faults = useShownFaults(() => faultsOf(row))

const SECTIONS = [
  { value: 'components', label: 'Components and tags', paths: /^components/ },
  { value: 'actions', label: 'Actions', paths: /^actions/ },
  { value: 'overhead', label: 'Overhead and least jobs', paths: /^(overhead|minJobs)/ },
  { value: 'standby', label: 'Standby', paths: /^standby/ },
]
const tabs = computed(() =>
  SECTIONS.map(({ value, label, paths }) => ({
    value,
    label,
    icon: [...faults.value.keys()].some((path) => paths.test(path)) ? CircleAlert : undefined,
  })),
)
const section = ref(tabs.value.find(({ icon }) => icon)?.value ?? first)
</script>

<template>
  <UiDialog :title="row.name.trim() || 'Subsystem'" size="large" @update:open="$emit('close')">
    <UiTabs v-model="section" class="sections" label="Details" :tabs="tabs">
      <ComponentList v-if="section === 'components'" :row="row" :faults="faults" />
      <div v-else-if="section === 'actions'" class="stack">
        <NeedsField v-if="tasks.length > 0" class="needs" :model-value="row" label="Every job here needs" />
        <ActionList
          :model-value="row.actions"
          :faults="faults"
          at="actions"
          :law="row.life.law"
          :crew="crewOf(row)"
        />
      </div>
      <OverheadFields v-else-if="section === 'overhead'" :model-value="row" :faults="faults" />
      <p v-else-if="isPlaced(row) && !row.standby.on" class="muted">
        These components stand in “{{ holderOf(row)?.name }}”, so standby is set on that block.
      </p>
      <div v-else class="stack">
        <p class="muted">
          As many as are needed run, in the order in which they are listed. The rest wait, and neither age nor
          fail until one is called on.
        </p>
        <StandbyFields :model-value="row.standby" :faults="faults" at="standby" />
      </div>
    </UiTabs>
    <template #actions><UiButton variant="primary" @click="$emit('close')">Done</UiButton></template>
  </UiDialog>
</template>

<style scoped>
.sections {
  min-height: min(420px, 55vh);
}
.needs {
  max-width: 420px;
  margin-bottom: var(--space-2);
}
</style>
