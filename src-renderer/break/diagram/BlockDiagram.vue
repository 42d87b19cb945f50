<script setup lang="ts">
// Stages in series from top to bottom. The tiles are one stop for Tab, and the arrow keys move among them.
import { ArrowDown, ArrowUp, Funnel, Search } from '@lucide/vue'
import OpenQuestions from '@renderer/history/OpenQuestions.vue'
import LifeWarning from '@renderer/lives/LifeWarning.vue'
import { useFormat } from '@renderer/stores/settings'
import { useWidth } from '@renderer/structure/sizes'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import VirtualList from '@renderer/ui/VirtualList.vue'
import type { SystemDetail } from '@shared/api/systems'
import { own } from '@shared/model/fields'
import { computed, defineAsyncComponent, nextTick, ref, useTemplateRef, watch } from 'vue'
import { useDrawn } from './drawn'
import { useHiddenFailures, type Side } from './hidden-failures'
import { placeAfter, stopsIn, type Place, type TileGrid } from './keyboard'
import { useRoles } from './roles'
import { rowsOf, type Row } from './rows'
import StageBand from './StageBand.vue'
import SubsystemBlock from './SubsystemBlock.vue'
import { useTapping } from './tapping'
import { labelWidth, tileWidth } from './widths'

const WorkDialog = defineAsyncComponent(() => import('@renderer/history/WorkDialog.vue'))

/** A tap's plan comes first. */
const QUESTIONS_PAUSE_MS = 800

/** In pixels. A stage's box has a margin and a border on each side. */
const BOX_EDGES = 18

const { system } = useDrawn()
const format = useFormat()
const list = useTemplateRef('list')
const card = useTemplateRef('card')

/** With fewer components, all are found by eye. */
const SEARCH_FROM = 40
const search = ref('')
const states = computed(() => Object.values(system.value.condition))
const failedOnly = ref(false)
const isFailed = (id: string): boolean => own(system.value.condition, id)?.failed ?? false

const width = computed(() => {
  const oldest = states.value.reduce((most, { age }) => Math.max(most, age), 0)
  return tileWidth(system.value.setup.subsystems, format.usage(oldest))
})
const label = computed(() => labelWidth(system.value.setup.subsystems))
const listWidth = useWidth(() => list.value && card.value?.querySelector('.virtual-list'), 600)

/** Every answer brings a copy of the set-up. The same one is kept, so that a tap lays nothing out again. */
const drawn = computed<Pick<SystemDetail, 'id' | 'revision' | 'setup'>>((last) =>
  last?.id === system.value.id && last.revision === system.value.revision ? last : system.value,
)
const rows = computed(() => {
  const filter = { search: search.value, wanted: failedOnly.value ? isFailed : undefined }
  return rowsOf(drawn.value.setup, filter, width.value, listWidth.value - BOX_EDGES)
})
/** Blocks that are nested very deep are wider than the list, which then scrolls sideways. */
const leastWidth = computed(() =>
  rows.value.reduce((most, row) => ('band' in row ? Math.max(most, row.band.width + BOX_EDGES) : most), 0),
)
const rolesOf = useRoles()
const { tap, repaired } = useTapping()

const hidden = useHiddenFailures(card, rows, isFailed)

async function showHidden(side: Side): Promise<void> {
  const index = hidden.value[side].at(side === 'above' ? -1 : 0) ?? 0
  await list.value?.reveal(index)
  const tiles = [...(card.value?.querySelectorAll(`[data-index="${index}"] .tile.failed`) ?? [])]
  tiles.at(side === 'above' ? 0 : -1)?.scrollIntoView({ block: 'nearest' })
}

const active = ref<Place>({ row: 0, stop: 0 })
watch([search, failedOnly, () => rows.value.length], () => (active.value = { row: 0, stop: 0 }))
watch([search, failedOnly], () => list.value?.reveal(0), { flush: 'post' })

function tileGrid(): TileGrid {
  const grid = card.value?.querySelector<HTMLElement>('.tiles')
  const columns = grid ? getComputedStyle(grid).gridTemplateColumns.split(' ').length : 1
  return { columns, left: grid?.offsetLeft ?? 0, pitch: (grid?.offsetWidth ?? 1) / columns }
}

async function move(event: KeyboardEvent): Promise<void> {
  if (event.ctrlKey || event.altKey || event.metaKey) return
  const place = placeAfter(event.key, active.value, rows.value, tileGrid())
  if (!place) return
  event.preventDefault()
  active.value = place
  const stop = (): HTMLElement | null | undefined => card.value?.querySelector('.stage button[tabindex="0"]')
  await nextTick()
  if (stop()) return stop()?.focus()
  const scrolled = list.value?.reveal(place.row)
  await nextTick()
  // The focus moves at once, for the next key. Scrolling to it now would cut the list's own scrolling short.
  stop()?.focus({ preventScroll: true })
  await scrolled
  stop()?.scrollIntoView({ block: 'nearest' })
}
</script>

<template>
  <section
    ref="card"
    class="diagram"
    :style="{ '--tile': `${width}px`, '--label': `${label}px`, '--least-width': `${leastWidth}px` }"
  >
    <div class="head row">
      <slot name="title" />
      <TextField
        v-if="states.length >= SEARCH_FROM"
        v-model="search"
        class="search"
        label="Find a tag or subsystem"
        hide-label
        placeholder="Find"
        :icon="Search"
      />
      <UiButton
        variant="ghost"
        :icon="Funnel"
        label="Failed only"
        :aria-pressed="failedOnly"
        @click="failedOnly = !failedOnly"
        ><template v-if="states.length < SEARCH_FROM" #default>Failed only</template></UiButton
      >
      <slot name="actions" />
    </div>
    <p v-if="rows.length === 0" class="muted none">
      {{
        search
          ? `No ${failedOnly ? 'failed ' : ''}tag or subsystem matches “${search}”.`
          : 'Nothing has failed.'
      }}
    </p>
    <div v-else class="window">
      <VirtualList
        ref="list"
        v-slot="{ item, index }"
        class="blocks"
        label="Subsystems in series"
        :items="rows"
        :row-height="54"
        :key-of="(row: Row) => row.key"
        @keydown="move"
      >
        <component
          :is="'band' in item ? StageBand : SubsystemBlock"
          v-bind="
            'band' in item
              ? { row: item, roles: rolesOf(item.stage) }
              : {
                  row: item,
                  roles: item.hasDuty ? rolesOf(item.stage) : undefined,
                  headed: label === undefined,
                }
          "
          :joined="index > 0"
          :active-stop="index === active.row ? Math.min(active.stop, stopsIn(item) - 1) : undefined"
          @enter="active = { row: index, stop: $event }"
          @tap="tap"
        />
      </VirtualList>
      <template v-for="side in ['above', 'below'] as const" :key="side">
        <UiButton
          v-if="hidden[side].length > 0"
          class="out-of-sight"
          :class="[side, { beside: label === undefined }]"
          variant="danger"
          :icon="side === 'above' ? ArrowUp : ArrowDown"
          @click="showHidden(side)"
          >{{ format.number(hidden[side].length) }} failed {{ side }}</UiButton
        >
      </template>
    </div>
    <OpenQuestions :system="system" :pause-ms="QUESTIONS_PAUSE_MS" />
    <LifeWarning :system="system" />
    <slot />
    <WorkDialog v-if="repaired" :system="system" :component-id="repaired" @close="repaired = undefined" />
  </section>
</template>

<style scoped>
.diagram {
  display: flex;
  flex-direction: column;
}
.head {
  flex: none;
  padding: var(--space-2) var(--space-3) var(--space-2) var(--space-4);
}
.search {
  width: 130px;
}
.blocks {
  flex: 1 1 auto;
  min-height: 0;
  padding-bottom: var(--space-1);
}
.none {
  flex: 1;
  padding: var(--space-4);
}
.window {
  position: relative;
  display: flex;
  flex: 1 1 auto;
  flex-direction: column;
  min-height: 0;
}
/* Over the names, where it covers no tile. */
.out-of-sight.button {
  position: absolute;
  left: var(--space-2);
  gap: var(--space-1);
  padding-inline: var(--space-2);
  box-shadow: var(--shadow-lg);
  font-size: var(--text-xs);
}
.out-of-sight.button.beside {
  right: var(--space-4);
  left: auto;
}
.above {
  top: 0;
}
.below {
  bottom: var(--space-1);
}
</style>
