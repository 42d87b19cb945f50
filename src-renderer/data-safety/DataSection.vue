<script setup lang="ts">
import { ArchiveRestore, HardDriveDownload } from '@lucide/vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiCard from '@renderer/ui/UiCard.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { onUnmounted } from 'vue'
import BackupTable from './BackupTable.vue'
import FilePaths from './FilePaths.vue'
import { useDataStore } from './store'

const data = useDataStore()
onUnmounted(() => (data.error = undefined))
</script>

<template>
  <UiCard
    title="Data and backups"
    description="Everything is in one file on this computer. To move to another, back up to a file here and restore it there."
  >
    <div class="row">
      <UiButton :icon="HardDriveDownload" :busy="data.busy" @click="data.backUp">Back up to a file</UiButton>
      <UiButton :icon="ArchiveRestore" :busy="data.busy" @click="data.restoreFile"
        >Restore from a file</UiButton
      >
    </div>
    <ErrorNotice :error="data.error" />
    <FilePaths />
    <div>
      <h3>Backups on this computer</h3>
      <p class="muted small">
        Made every hour and on closing, when something has changed. They share the data’s disk, so keep a file
        elsewhere too.
      </p>
    </div>
    <UiNotice
      v-if="data.status?.backupProblem"
      tone="warning"
      title="The last automatic backup could not be made"
    >
      <p>{{ data.status.backupProblem.title }}. Turnaround tries again within the hour.</p>
    </UiNotice>
    <BackupTable />
  </UiCard>
</template>
