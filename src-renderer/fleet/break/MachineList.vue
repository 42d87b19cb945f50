<script setup lang="ts">
// A row for each machine. One at a time opens to its diagram.
import { ClipboardPen, Search } from '@lucide/vue'
import HalfTitle from '@renderer/break/HalfTitle.vue'
import { catchUp } from '@renderer/break/state/changes'
import { useBreak } from '@renderer/break/state/context'
import { useCommand } from '@renderer/core'
import { useFormat } from '@renderer/stores/settings'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import { heldMachines } from '@shared/planning/machines'
import { computed, defineAsyncComponent, nextTick, ref, useTemplateRef } from 'vue'
import { useMachineRows, type MachineRow } from './machine-rows'
import MachineDiagram from './MachineDiagram.vue'
import MachineHeading from './MachineHeading.vue'
import WhyHeld from './WhyHeld.vue'

const ShiftDialog = defineAsyncComponent(() => import('../shift/ShiftDialog.vue'))

/** With fewer machines, all are found by eye. */
const SEARCH_FROM = 13
/** Each reason takes many plans to work out, so with more held, or in a large fleet, it waits to be asked for. */
const MOST_EXPLAINED = 3
/** In pixels. */
const LETTER_WIDTH = 9.5

const { system, held, planned, change } = useBreak()
const format = useFormat()
const rows = useMachineRows()

const logging = ref(false)
async function logShift(): Promise<void> {
  await change(catchUp)
  logging.value = true
}
useCommand('log-mission', logShift)

const search = ref('')
const found = computed(() => {
  const sought = search.value.trim().toLowerCase()
  return rows.value.filter(({ machine }) => machine.name.toLowerCase().includes(sought))
})

const nameWidth = computed(
  () => LETTER_WIDTH * Math.max(...rows.value.map(({ machine }) => machine.name.length)),
)

const list = useTemplateRef('list')
const openId = ref<number>()

const rowOf = ({ machine }: MachineRow): Element | null | undefined =>
  list.value?.querySelector(`[data-machine="${machine.id}"]`)
/** For when the button that had the focus goes. */
const focusOn = (row: MachineRow): void => rowOf(row)?.querySelector('button')?.focus()

async function toggle(row: MachineRow): Promise<void> {
  openId.value = openId.value === row.machine.id ? undefined : row.machine.id
  await nextTick()
  const block = openId.value === undefined ? 'nearest' : 'start'
  rowOf(row)?.scrollIntoView({ block })
}

const heldCount = computed(() => (planned.value ? heldMachines(planned.value.plan).length : 0))
const explainsAll = computed(() => rows.value.length < SEARCH_FROM && heldCount.value <= MOST_EXPLAINED)
const askedId = ref<number>()
/** While a row is open, no other grows or shrinks, so its tiles stay under the hand. */
const hasReason = ({ machine, work }: MachineRow): boolean =>
  !held.value && work?.sent === false && (openId.value ?? machine.id) === machine.id

function askWhy(row: MachineRow): void {
  askedId.value = row.machine.id
  focusOn(row)
}

const echo = computed(() => {
  const all = planned.value?.plan.fleet?.machines.length
  return all ? `${format.number(all - heldCount.value)} of ${format.number(all)} sent` : undefined
})
const summary = computed(() => {
  const { lastMission } = system.value
  return `Open one to tap what failed · ${lastMission ? `last shift ${format.date(lastMission.at)}` : 'no shift logged yet'}`
})
</script>

<template>
  <section class="card flush machines" aria-labelledby="machines-title">
    <div class="head row">
      <HalfTitle id="machines-title" title="Machines" :echo="echo" :summary="summary" />
      <TextField
        v-if="rows.length >= SEARCH_FROM"
        v-model="search"
        class="search"
        label="Find a machine"
        hide-label
        placeholder="Find"
        :icon="Search"
      />
      <UiButton :icon="ClipboardPen" @click="logShift">Log the shift</UiButton>
    </div>
    <p v-if="found.length === 0" class="muted none">No machine matches “{{ search }}”.</p>
    <ul
      v-else
      ref="list"
      class="plain-list"
      :style="{ '--name-width': `${nameWidth}px` }"
      aria-labelledby="machines-title"
    >
      <li
        v-for="row in found"
        :key="row.machine.id"
        :data-machine="row.machine.id"
        :aria-label="row.machine.name"
      >
        <MachineHeading :row="row" :open="row.machine.id === openId" @toggle="toggle(row)" />
        <MachineDiagram v-if="row.machine.id === openId" :row="row" />
        <template v-if="hasReason(row)">
          <WhyHeld v-if="explainsAll || row.machine.id === askedId" :row="row" @used="focusOn(row)" />
          <UiButton v-else class="ask" variant="ghost" @click="askWhy(row)">Why is it held?</UiButton>
        </template>
      </li>
    </ul>
    <ShiftDialog v-if="logging" :plan="planned?.plan" @close="logging = false" />
  </section>
</template>

<style scoped>
.machines {
  display: flex;
  flex-direction: column;
}
.head {
  flex: none;
  padding: var(--space-2) var(--space-3) var(--space-2) var(--space-4);
  border-bottom: 1px solid var(--border);
}
.search {
  width: 130px;
}
.none {
  padding: var(--space-4);
}
ul {
  position: relative;
  flex: 1 1 auto;
  min-height: 0;
  overflow-y: auto;
}
.ask {
  margin-left: 22px;
}
li {
  border-bottom: 1px solid var(--border);
}
</style>
