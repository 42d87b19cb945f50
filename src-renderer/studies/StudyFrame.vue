<script setup lang="ts">
// What every study has around it: its title, history, export and saving.
import { Braces, Check, Copy, Download, FileText, History, Sheet } from '@lucide/vue'
import { call, useCommand } from '@renderer/core'
import { useFormat, useSettingsStore } from '@renderer/stores/settings'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import { deliver } from '@renderer/ui/export-file'
import type { MenuItem } from '@renderer/ui/menu'
import { toast } from '@renderer/ui/toast'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import UiScreen from '@renderer/ui/UiScreen.vue'
import type { StudyVersion } from '@shared/api/studies'
import { isDesign, studyTitle } from '@shared/studies/study'
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import { addressOf, type Opened } from './opening'
import type { Session } from './session'
import VersionsDialog from './VersionsDialog.vue'

const { opened, session, name, goToFault } = defineProps<{
  opened: Opened
  session: Session
  name: string
  goToFault: () => unknown
}>()
const emit = defineEmits<{ saved: [version: StudyVersion] }>()

const settings = useSettingsStore()
const format = useFormat()
const saving = useTask()
const exporting = useTask()
const browsing = ref(false)

const screen = useTemplateRef('screen')
onMounted(() => (screen.value?.$el as HTMLElement).querySelector('h1')?.focus())

async function answer(): ReturnType<Session['settled']> {
  const found = await session.settled()
  if (found) return found
  const why = session.question.value ? 'The study has no answer yet.' : 'Complete the study first.'
  toast(why, { tone: 'warning' })
  await goToFault()
  return undefined
}

async function save(id: number | undefined): Promise<void> {
  if (saving.busy.value) return
  await saving.run(async () => {
    const found = await answer()
    if (!found) return
    const version = await call('studies.save', { id, solved: found.solved })
    found.markSaved()
    emit('saved', version)
    toast(`Saved “${version.name}”`)
  })
}

async function exportAs(as: 'pdf' | 'csv' | 'json'): Promise<void> {
  if (exporting.busy.value) return
  await exporting.run(async () => {
    const found = await answer()
    if (found)
      await deliver(await call('export.study', { as, solved: found.solved, locale: settings.locale }))
  })
}

const printable = computed(() => {
  const solved = session.solved.value
  return solved?.kind !== 'redundancy' || isDesign(solved.result)
})
const exports = computed((): MenuItem[] => [
  { label: 'Report (PDF)', icon: FileText, disabled: !printable.value, run: () => exportAs('pdf') },
  { label: 'Results (CSV)', icon: Sheet, disabled: !printable.value, run: () => exportAs('csv') },
  { label: 'Study (JSON)', icon: Braces, run: () => exportAs('json') },
])
const more: MenuItem[] = [{ label: 'Save as a new study', icon: Copy, run: () => save(undefined) }]

useCommand('export-pdf', () => exportAs('pdf'), printable)
useCommand('export-csv', () => exportAs('csv'), printable)
useCommand('save-scenario', () => save(opened.version?.studyId))

const unsaved = computed(() => session.dirty.value || !opened.version)
const earlier = computed(() => (opened.version === opened.history[0] ? undefined : opened.version))
</script>

<template>
  <UiScreen
    ref="screen"
    :title="studyTitle({ name, study: opened.kind })"
    :back="{ to: '/studies', label: 'Back to Studies' }"
  >
    <template #tabs><UiBadge v-if="unsaved">Not saved</UiBadge></template>
    <template #actions>
      <UiButton v-if="opened.version" :icon="History" @click="browsing = true">History</UiButton>
      <UiMenu :items="exports" :icon="Download" :busy="exporting.busy.value">Export</UiMenu>
      <UiButton
        :variant="unsaved ? 'primary' : 'secondary'"
        :icon="Check"
        :busy="saving.busy.value"
        @click="save(opened.version?.studyId)"
        >Save study</UiButton
      >
      <UiMenu v-if="opened.version" label="More for this study" :items="more" />
    </template>
    <div class="page wide">
      <ErrorNotice title="The study was not saved" :error="saving.error.value" />
      <ErrorNotice title="The study was not exported" :error="exporting.error.value" />
      <UiNotice v-if="earlier" :title="`An earlier version, of ${format.dateTime(earlier.savedAt)}`">
        Saving makes it the latest. The other versions stay in the history.
        <template #actions><UiButton :to="addressOf(earlier)">Open the latest</UiButton></template>
      </UiNotice>
      <slot />
    </div>
    <VersionsDialog v-if="browsing" :opened="opened" @close="browsing = false" />
  </UiScreen>
</template>
