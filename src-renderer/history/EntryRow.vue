<script setup lang="ts">
import { CircleCheck, CircleX, Flag, Pencil, SlidersHorizontal, Trash2, Wrench } from '@lucide/vue'
import { orderAddress } from '@renderer/orders/address'
import { useFormat } from '@renderer/stores/settings'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import type { HistoryRow } from '@shared/api/learning'
import type { SystemDetail } from '@shared/api/systems'
import { localNow } from '@shared/model/clock'
import { someOf } from '@shared/text/lists'
import { computed, onMounted } from 'vue'
import { RouterLink } from 'vue-router'
import { entryDetail, entryFigures, entryTitle, shortRunsText } from './entry-text'

/** Without a `row`, it holds the place of one that is on its way. */
const { row, system } = defineProps<{ row?: HistoryRow; system: SystemDetail }>()
const emit = defineEmits<{ shown: []; correct: [row: HistoryRow]; remove: [row: HistoryRow] }>()
onMounted(() => emit('shown'))

const ICONS = { mission: Flag, work: Wrench, correction: SlidersHorizontal }

const format = useFormat()
const detail = computed(() => row && entryDetail(row.entry, system, format))
const runs = computed(
  () => row?.entry.kind === 'mission' && shortRunsText(row.mission?.runs ?? [], row.entry.length, format),
)
const name = computed(() => row && `${entryTitle(row, format)}, ${format.dateTime(row.entry.at)}`)
</script>

<template>
  <div v-if="row" class="entry">
    <span class="kind" :class="row.entry.kind"><component :is="ICONS[row.entry.kind]" :size="16" /></span>
    <div class="grow">
      <p class="row title">
        <strong>{{ entryTitle(row, format) }}</strong>
        <UiBadge v-if="row.mission?.stoppedBy.length" tone="danger" :icon="CircleX">Stopped</UiBadge>
        <UiBadge v-else-if="row.mission" tone="good" :icon="CircleCheck">Finished</UiBadge>
        <UiBadge v-if="row.entry.at > localNow()" tone="warning">In the future</UiBadge>
        <RouterLink
          v-if="row.entry.kind === 'work' && row.entry.order"
          class="small"
          :to="orderAddress(system.id, row.entry.order)"
          >Work order {{ row.entry.order }}</RouterLink
        >
        <span class="muted small tabular figures">{{ entryFigures(row.entry, format) }}</span>
        <time class="muted small tabular push" :datetime="row.entry.at">{{
          format.dateTime(row.entry.at)
        }}</time>
      </p>
      <p v-if="detail" class="small">{{ detail }}</p>
      <p v-if="row.mission?.stoppedBy.length" class="small">
        Too few left working in {{ someOf(row.mission.stoppedBy, format) }}
      </p>
      <p v-if="runs" class="muted small">{{ runs }}</p>
      <p v-if="row.entry.note" class="muted small note">{{ row.entry.note }}</p>
    </div>
    <div class="buttons">
      <UiButton variant="ghost" :icon="Pencil" :label="`Correct ${name}`" @click="emit('correct', row)" />
      <UiButton variant="ghost" :icon="Trash2" :label="`Delete ${name}`" @click="emit('remove', row)" />
    </div>
  </div>
  <div v-else class="entry muted small">Reading…</div>
</template>

<style scoped>
.entry {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  min-height: 60px;
  padding: var(--space-2) var(--space-1) var(--space-2) var(--space-4);
  border-bottom: 1px solid var(--border);
  overflow-wrap: anywhere;
}
.kind {
  display: grid;
  flex: none;
  place-items: center;
  width: 32px;
  height: 32px;
  border-radius: 50%;
  background: var(--surface-sunken);
  color: var(--text-muted);
}
.kind.mission {
  background: var(--accent-soft);
  color: var(--accent);
}
.title {
  align-items: baseline;
  row-gap: 0;
}
/* The figures wrap, so that the date keeps its place. */
.figures {
  flex: 1 1 12em;
}
.note {
  display: -webkit-box;
  overflow: hidden;
  font-style: italic;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
.buttons {
  display: flex;
  flex: none;
}
</style>
