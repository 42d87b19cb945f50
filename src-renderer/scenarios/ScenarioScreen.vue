<script setup lang="ts">
import { RotateCw } from '@lucide/vue'
import { call } from '@renderer/core'
import { addressOf } from '@renderer/frame/address'
import ExportMenu from '@renderer/plan/ExportMenu.vue'
import PlanView from '@renderer/plan/PlanView.vue'
import { useFormat } from '@renderer/stores/settings'
import { useCurrentSystem } from '@renderer/stores/system'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import UiButton from '@renderer/ui/UiButton.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import type { SavedScenario } from '@shared/api/scenarios'
import { computed, shallowRef, watch } from 'vue'
import { useRouter } from 'vue-router'
import { useScenarioCommands } from './commands'
import RenameDialog from './RenameDialog.vue'
import ScenarioHeading from './ScenarioHeading.vue'

const props = defineProps<{ scenarioId: string }>()
const format = useFormat()
const router = useRouter()
const system = useCurrentSystem()
const { error, run } = useTask()
const saved = shallowRef<SavedScenario>()
const { renaming, planAgain, menu } = useScenarioCommands(() =>
  router.replace(`${addressOf(system.value)}/scenarios`),
)

async function load(): Promise<void> {
  saved.value = await run(() => call('scenarios.get', { id: Number(props.scenarioId) }))
}
watch(() => props.scenarioId, load, { immediate: true })

const note = computed(
  () =>
    saved.value &&
    `As saved on ${format.dateTime(saved.value.savedAt)}. Later changes to the ${system.value.machines ? 'fleet' : 'system'} leave it alone.`,
)
</script>

<template>
  <div class="page">
    <ScenarioHeading :title="saved?.name ?? 'Scenario'" :note="note">
      <template v-if="saved">
        <ExportMenu :scenario="saved.scenario" :result="saved.result" />
        <UiButton variant="primary" :icon="RotateCw" @click="planAgain(saved)">Plan again</UiButton>
        <UiMenu label="More for this scenario" :items="menu(saved)" />
      </template>
    </ScenarioHeading>
    <ErrorNotice title="The scenario could not be opened" :error="error" :retry="load" />
    <PlanView v-if="saved" class="card" :scenario="saved.scenario" :result="saved.result" />
    <RenameDialog v-if="renaming" :saved="renaming" @renamed="load" @close="renaming = undefined" />
  </div>
</template>

<style scoped>
.page {
  max-width: 1080px;
}
</style>
