<script setup lang="ts">
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import type { Backup } from '@shared/api/data'
import { computed, ref } from 'vue'
import { useDataStore } from './store'

const REASONS: Record<Backup['reason'], string> = {
  automatic: 'Automatically',
  'before-upgrade': 'Before an upgrade',
  'before-restore': 'Before a restore',
}
const SHOWN_AT_FIRST = 4

const data = useDataStore()
const format = useFormat()
const showsAll = ref(false)
const backups = computed(() => data.status?.backups ?? [])
const shown = computed(() => (showsAll.value ? backups.value : backups.value.slice(0, SHOWN_AT_FIRST)))
</script>

<template>
  <div v-if="backups.length > 0">
    <UiTable label="Backups on this computer">
      <thead>
        <tr>
          <th scope="col">Backup of</th>
          <th scope="col">Made</th>
          <th scope="col" class="number">Size</th>
          <th scope="col" class="actions"><span class="visually-hidden">Restore</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="backup in shown" :key="backup.name">
          <td class="tabular">{{ format.dateTime(backup.at) }}</td>
          <td>{{ REASONS[backup.reason] }}</td>
          <td class="number">{{ format.significant(backup.bytes / 2 ** 20, 2) }}&nbsp;MB</td>
          <td class="actions">
            <UiButton variant="ghost" :busy="data.busy" @click="data.restoreBackup(backup)">
              Restore<span class="visually-hidden"> the backup of {{ format.dateTime(backup.at) }}</span>
            </UiButton>
          </td>
        </tr>
      </tbody>
    </UiTable>
    <UiButton
      v-if="backups.length > SHOWN_AT_FIRST"
      variant="ghost"
      :aria-expanded="showsAll"
      @click="showsAll = !showsAll"
    >
      {{ showsAll ? 'Show fewer' : `Show all ${backups.length}` }}
    </UiButton>
  </div>
  <p v-else class="muted">There is no backup on this computer yet.</p>
</template>
