<script setup lang="ts">
// The two cells that sum a saved study up.
import { useFormat } from '@renderer/stores/settings'
import type { StudyVersion } from '@shared/api/studies'
import { spellAvailability } from '@shared/studies/wording'

defineProps<{ version: StudyVersion }>()
const format = useFormat()
</script>

<template>
  <template v-if="version.figures">
    <td class="number">
      <strong>{{ spellAvailability(version.figures.availability, format) }}</strong>
    </td>
    <td class="number">{{ format.money(version.figures.cost) }}</td>
  </template>
  <td v-else class="number muted" colspan="2">No design</td>
</template>
