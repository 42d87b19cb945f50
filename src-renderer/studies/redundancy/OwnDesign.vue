<script setup lang="ts">
import { Copy, PencilRuler } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import EmptyState from '@renderer/ui/EmptyState.vue'
import SheetTable from '@renderer/ui/SheetTable.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiCard from '@renderer/ui/UiCard.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { Design, RedundancyStudy } from '@shared/studies/redundancy'
import { ownDesign } from '@shared/studies/score-design'
import { figuresSheet } from '@shared/studies/sheets'
import { ownVerdict, rulesBroken } from '@shared/studies/wording'
import { computed } from 'vue'

const { study } = defineProps<{ study: RedundancyStudy; best: Design }>()
defineEmits<{ copy: [] }>()
const format = useFormat()
const own = computed(() => ownDesign(study))
</script>

<template>
  <UiCard title="Your design beside the best">
    <template #actions>
      <UiButton variant="ghost" :icon="Copy" @click="$emit('copy')">Start from the best</UiButton>
    </template>
    <template v-if="own">
      <UiNotice role="status" :tone="rulesBroken(study, own, format).length > 0 ? 'warning' : 'info'">{{
        ownVerdict(study, own, best, format)
      }}</UiNotice>
      <SheetTable label="Your design beside the best" :sheet="figuresSheet(study, best, format)" />
    </template>
    <EmptyState
      v-else
      :icon="PencilRuler"
      title="Have a design in mind?"
      text="Enter its units under Your design, at the right of the table, and it is scored here."
    />
  </UiCard>
</template>
