<script setup lang="ts">
// Subsystems in series from top to bottom. The tiles are one stop for Tab, and the arrow keys move among them.
import { ClipboardPen, Search } from '@lucide/vue'
import { useCommand } from '@renderer/core'
import LifeWarning from '@renderer/lives/LifeWarning.vue'
import { useFormat } from '@renderer/stores/settings'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import VirtualList from '@renderer/ui/VirtualList.vue'
import { computed, defineAsyncComponent, nextTick, ref, useTemplateRef, watch } from 'vue'
import { useBreak } from '../state/context'
import { blocksOf, placeAfter, tileWidth, type Block, type Place } from './blocks'
import SubsystemBlock from './SubsystemBlock.vue'

const MissionDialog = defineAsyncComponent(() => import('@renderer/history/MissionDialog.vue'))

const { system, planned } = useBreak()
const format = useFormat()
const list = useTemplateRef('list')
const card = useTemplateRef('card')
const logging = ref(false)
useCommand('log-mission', () => (logging.value = true))

/** With fewer components, all are found by eye. */
const SEARCH_FROM = 40
const search = ref('')
const states = computed(() => Object.values(system.value.condition))
const blocks = computed(() => blocksOf(system.value.setup.subsystems, search.value))

const width = computed(() => {
  const oldest = states.value.reduce((most, { age }) => Math.max(most, age), 0)
  return `${tileWidth(system.value.setup.subsystems, format.usage(oldest))}px`
})

/** A longer name does not fit beside the tiles. */
const LONGEST_BESIDE = 26
const headed = computed(() => system.value.setup.subsystems.some(({ name }) => name.length > LONGEST_BESIDE))

const summary = computed(() => {
  const failed = states.value.filter((state) => state.failed).length
  const { lastMission } = system.value
  const last = lastMission ? `last mission ${format.date(lastMission.at)}` : 'no mission logged yet'
  return `${failed ? format.number(failed) : 'None'} of ${format.number(states.value.length)} failed · ${last}`
})

const active = ref<Place>({ block: 0, tile: 0 })
watch(search, () => (active.value = { block: 0, tile: 0 }))

async function move(event: KeyboardEvent): Promise<void> {
  const grid = card.value?.querySelector('.tiles')
  if (!grid || event.ctrlKey || event.altKey || event.metaKey) return
  const columns = getComputedStyle(grid).gridTemplateColumns.split(' ').length
  const place = placeAfter(event.key, active.value, blocks.value, columns)
  if (!place) return
  event.preventDefault()
  active.value = place
  const tile = (): HTMLElement | null | undefined => card.value?.querySelector('.tile[tabindex="0"]')
  await nextTick()
  if (!tile()) list.value?.reveal(place.block)
  await nextTick()
  tile()?.focus()
}
</script>

<template>
  <section ref="card" class="card flush diagram" :style="{ '--tile': width }" aria-labelledby="diagram-title">
    <div class="head row">
      <div class="titles">
        <h2 id="diagram-title">Tap what failed</h2>
        <p class="muted small truncate">
          <strong v-if="planned" class="echo">Plan {{ format.chance(planned.plan.reliability) }} · </strong
          >{{ summary }}
        </p>
      </div>
      <TextField
        v-if="states.length >= SEARCH_FROM"
        v-model="search"
        class="search"
        label="Find a tag or subsystem"
        hide-label
        placeholder="Find"
        :icon="Search"
      />
      <UiButton :icon="ClipboardPen" @click="logging = true">Log a mission</UiButton>
    </div>
    <p v-if="blocks.length === 0" class="muted none">No tag or subsystem matches “{{ search }}”.</p>
    <VirtualList
      v-else
      ref="list"
      v-slot="{ item, index }"
      class="blocks"
      label="Subsystems in series"
      :items="blocks"
      :row-height="88"
      :key-of="(block: Block) => block.key"
      @keydown="move"
    >
      <SubsystemBlock
        :block="item"
        :joined="index > 0"
        :headed="headed"
        :active-tile="index === active.block ? active.tile : undefined"
        @enter="active = { block: index, tile: $event }"
      />
    </VirtualList>
    <p class="legend muted">
      Each tile shows its chance of lasting the next mission, its age and its planned job.
    </p>
    <LifeWarning />
    <MissionDialog v-if="logging" v-model:open="logging" :system="system" />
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
.titles {
  flex: 1 1 180px;
  min-width: 0;
}
/* The plan's figure, for when the plan itself is below and out of sight. */
.echo {
  display: var(--while-stacked, inline);
  color: var(--text);
}
.search {
  width: 130px;
}
.blocks {
  flex: 1 1 auto;
  min-height: 0;
  padding-bottom: var(--space-2);
}
.none {
  flex: 1;
  padding: var(--space-4);
}
.legend {
  padding: var(--space-1) var(--space-4);
  border-top: 1px solid var(--border);
  font-size: var(--text-xs);
}
</style>
