<script setup lang="ts">
import { Download } from '@lucide/vue'
import { call, saveFile } from '@renderer/core'
import { useSettingsStore } from '@renderer/stores/settings'
import { attempt } from '@renderer/ui/errors'
import UiButton from '@renderer/ui/UiButton.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import type { TemplateName } from '@shared/api/imports'

defineProps<{ templates: TemplateName[] }>()

const LABELS: Partial<Record<TemplateName, string>> = {
  subsystems: 'A row for each subsystem',
  components: 'A row for each component',
  trains: 'Components in trains',
  tasks: 'Components with tasks',
  missions: 'Missions and failures',
  work: 'Work done',
}

const settings = useSettingsStore()

async function save(of: TemplateName): Promise<void> {
  await saveFile((await call('import.template', { of, locale: settings.locale })).file)
}
</script>

<template>
  <UiMenu
    v-if="templates.length > 1"
    :icon="Download"
    :items="templates.map((of) => ({ label: LABELS[of] ?? of, run: () => save(of) }))"
    >Template</UiMenu
  >
  <UiButton v-else :icon="Download" @click="attempt(() => save(templates[0]))">Template</UiButton>
</template>
