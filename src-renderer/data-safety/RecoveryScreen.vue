<script setup lang="ts">
import { ArchiveRestore, HardDriveDownload, RefreshCw } from '@lucide/vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiCard from '@renderer/ui/UiCard.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import UiScreen from '@renderer/ui/UiScreen.vue'
import { isInTheFile, type DataProblem } from '@shared/api/data'
import BackupTable from './BackupTable.vue'
import FilePaths from './FilePaths.vue'
import { useDataStore } from './store'

defineProps<{ problem: DataProblem }>()
const data = useDataStore()
</script>

<template>
  <UiScreen title="Your data cannot be opened">
    <div class="page narrow">
      <UiNotice tone="danger" :title="problem.title">
        <p>{{ problem.advice }}</p>
      </UiNotice>
      <ErrorNotice :error="data.error" />

      <UiCard
        v-if="isInTheFile(problem)"
        title="Restore a backup"
        description="You will need to enter again whatever came after it."
      >
        <template #actions>
          <UiButton :icon="ArchiveRestore" :busy="data.busy" @click="data.restoreFile"
            >Restore from a file</UiButton
          >
        </template>
        <BackupTable />
      </UiCard>

      <UiCard title="The data file" description="Turnaround writes nothing to a file that it cannot open.">
        <FilePaths />
        <div class="row">
          <UiButton
            :variant="isInTheFile(problem) ? 'secondary' : 'primary'"
            :icon="RefreshCw"
            :busy="data.busy"
            @click="data.retry"
            >Try again</UiButton
          >
          <UiButton v-if="isInTheFile(problem)" :busy="data.busy" @click="data.startEmpty"
            >Start with no data</UiButton
          >
          <UiButton v-else :icon="HardDriveDownload" :busy="data.busy" @click="data.backUp"
            >Save a copy elsewhere</UiButton
          >
        </div>
      </UiCard>
    </div>
  </UiScreen>
</template>
