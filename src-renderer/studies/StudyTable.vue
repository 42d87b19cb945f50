<script setup lang="ts">
import { Trash } from '@lucide/vue'
import { call } from '@renderer/core'
import { useFormat } from '@renderer/stores/settings'
import { confirm } from '@renderer/ui/confirm'
import TermHint from '@renderer/ui/TermHint.vue'
import { toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import type { StudyVersion } from '@shared/api/studies'
import { STUDY_NAMES } from '@shared/studies/study'
import { RouterLink } from 'vue-router'
import { addressOf } from './opening'
import VersionFigures from './VersionFigures.vue'

const { refresh } = defineProps<{ studies: StudyVersion[]; refresh: () => Promise<void> }>()
const format = useFormat()

async function remove({ studyId, name }: StudyVersion): Promise<void> {
  const message = 'Every saved version goes with it. This cannot be undone.'
  if (!(await confirm({ title: `Delete “${name}”?`, message, action: 'Delete', danger: true }))) return
  await call('studies.delete', { id: studyId })
  await refresh()
  toast(`Deleted “${name}”`)
}
</script>

<template>
  <UiTable class="card" label="Saved studies">
    <thead>
      <tr>
        <th>Saved study</th>
        <th class="number">Availability <TermHint term="availability" /></th>
        <th class="number">Cost</th>
        <th><span class="visually-hidden">Commands</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="study in studies" :key="study.studyId" class="opens">
        <th scope="row">
          <RouterLink :to="addressOf(study)">{{ study.name }}</RouterLink>
          <p class="muted small">
            {{ STUDY_NAMES[study.kind] }}{{ study.kind === 'rates' ? ', at its highest target' : '' }} ·
            {{ format.dateTime(study.savedAt) }}
          </p>
        </th>
        <VersionFigures :version="study" />
        <td class="actions">
          <UiButton variant="ghost" :icon="Trash" :label="`Delete ${study.name}`" @click="remove(study)" />
        </td>
      </tr>
    </tbody>
  </UiTable>
</template>
