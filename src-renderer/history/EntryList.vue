<script setup lang="ts">
import { Search, SearchX } from '@lucide/vue'
import { call } from '@renderer/core'
import { useFormat, useSettingsStore } from '@renderer/stores/settings'
import { useCurrentSystem, useSystemStore } from '@renderer/stores/system'
import { confirm } from '@renderer/ui/confirm'
import EmptyState from '@renderer/ui/EmptyState.vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { attempt } from '@renderer/ui/errors'
import SelectField from '@renderer/ui/SelectField.vue'
import TextField from '@renderer/ui/TextField.vue'
import { toast } from '@renderer/ui/toast'
import VirtualList from '@renderer/ui/VirtualList.vue'
import type { HistoryFilter, HistoryRow } from '@shared/api/learning'
import { MAX } from '@shared/model/limits'
import { keysOf, type Logged } from '@shared/model/log'
import { partsOf } from '@shared/planning/jobs'
import { counted } from '@shared/planning/wording'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { entryTitle } from './entry-text'
import EntryRow from './EntryRow.vue'
import { useHistoryPages } from './use-history-pages'

defineEmits<{ correct: [entry: Logged] }>()
/** How many entries the history has, once that is known. */
const size = defineModel<number>('size')

const SHOWN: { value: HistoryFilter['show']; label: string }[] = [
  { value: 'all', label: 'Everything' },
  { value: 'mission', label: 'Missions' },
  { value: 'failures', label: 'Failures' },
  { value: 'work', label: 'Work done' },
  { value: 'correction', label: 'Corrections' },
]

const system = useCurrentSystem()
const store = useSystemStore()
const settings = useSettingsStore()
const format = useFormat()
const heading = useTemplateRef('heading')
const show = ref<HistoryFilter['show']>('all')
const search = ref('')
const history = useHistoryPages(
  system,
  computed(() => ({ show: show.value, search: search.value, locale: settings.locale })),
)
watch(
  () => history.reading?.unfiltered,
  (entries) => (size.value = entries),
)

const total = computed(() => history.reading?.total ?? 0)
const places = computed(() => Array.from({ length: total.value }))
const summary = computed(() => {
  if (!history.reading) return 'Reading…'
  const all = counted(history.reading.unfiltered, 'entry', format, 'entries')
  return total.value < history.reading.unfiltered
    ? `${format.number(total.value)} of ${all}`
    : `${all}, newest first`
})

async function remove(row: HistoryRow): Promise<void> {
  const { entry } = row
  const title = entryTitle(row, format)
  const usedParts = entry.kind === 'work' && partsOf(entry.jobs).size > 0
  const message =
    `The entry of ${format.dateTime(entry.at)} goes for good. Ages, condition and estimates are worked out again without it.` +
    (usedParts ? ' Parts that it drew go back into stock, unless they have been counted since.' : '')
  if (!(await confirm({ title: `Delete “${title}”?`, message, action: 'Delete', danger: true }))) return
  await attempt(async () => {
    store.accept(await call('log.remove', keysOf(entry)))
    toast(`${title} deleted`)
    // The button that had the focus now belongs to another entry.
    heading.value?.focus()
  }, store.reload)
}
</script>

<template>
  <section class="card flush entries" aria-labelledby="entries-title">
    <div class="head row">
      <div class="titles">
        <h2 id="entries-title" ref="heading" tabindex="-1">Missions and work</h2>
        <p class="muted small" role="status">{{ summary }}</p>
      </div>
      <SelectField v-model="show" class="show" label="Show" hide-label :options="SHOWN" />
      <TextField
        v-model="search"
        class="search"
        type="search"
        label="Find a tag, date or note"
        placeholder="Tag, date or note"
        hide-label
        :icon="Search"
        :maxlength="MAX.nameLength"
      />
    </div>
    <ErrorNotice
      class="error"
      title="The history could not be read"
      :error="history.error"
      :retry="history.refresh"
    />
    <VirtualList
      v-if="total > 0"
      v-slot="{ index }"
      :key="JSON.stringify(history.reading?.filter)"
      class="list"
      label="History"
      :items="places"
      :row-height="61"
    >
      <EntryRow
        :row="history.rowAt(index)"
        :system="system"
        @shown="history.reach(index)"
        @correct="$emit('correct', $event.entry)"
        @remove="remove"
      />
    </VirtualList>
    <EmptyState v-else-if="history.reading" :icon="SearchX" title="No entry matches" />
  </section>
</template>

<style scoped>
.entries {
  display: flex;
  flex-direction: column;
}
.head {
  padding: var(--space-3) var(--space-4);
  border-bottom: 1px solid var(--border);
}
.titles {
  flex: 1 1 160px;
}
.show {
  flex: 0 1 150px;
}
.search {
  flex: 0 1 210px;
}
.error {
  margin: var(--space-3);
}
.list {
  flex: 1 1 auto;
  min-height: 0;
}
</style>
