<script setup lang="ts">
import { useFormat } from '@renderer/stores/settings'
import PagedItems from '@renderer/ui/PagedItems.vue'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import { addressOf, type Opened } from './opening'
import VersionFigures from './VersionFigures.vue'

defineProps<{ opened: Opened }>()
defineEmits<{ close: [] }>()
const format = useFormat()
</script>

<template>
  <UiDialog
    title="History of this study"
    description="Each save keeps the study and its answer as they were."
    size="medium"
    @update:open="$emit('close')"
  >
    <PagedItems v-slot="{ shown }" :items="opened.history">
      <UiTable class="card" label="Versions">
        <thead>
          <tr>
            <th>Saved</th>
            <th class="number">Availability</th>
            <th class="number">Cost</th>
            <th><span class="visually-hidden">Commands</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(version, index) in shown" :key="version.id">
            <th scope="row">
              {{ format.dateTime(version.savedAt) }}
              <p class="muted small">{{ version.name }}</p>
            </th>
            <VersionFigures :version="version" />
            <td class="actions">
              <UiBadge v-if="version === opened.version" tone="info">On screen</UiBadge>
              <UiButton
                v-else
                variant="ghost"
                :to="{ path: addressOf(version), query: { version: version.id } }"
                >Open<span class="visually-hidden">
                  version {{ opened.history.length - index }}</span
                ></UiButton
              >
            </td>
          </tr>
        </tbody>
      </UiTable>
    </PagedItems>
  </UiDialog>
</template>

<style scoped>
p {
  font-weight: 400;
  overflow-wrap: anywhere;
}
</style>
