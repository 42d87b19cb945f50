<script setup lang="ts">
import { ClipboardPen } from '@lucide/vue'
import { useCommand } from '@renderer/core'
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import { computed, defineAsyncComponent, ref } from 'vue'
import BlockDiagram from './diagram/BlockDiagram.vue'
import { provideDrawn } from './diagram/drawn'
import HalfTitle from './HalfTitle.vue'
import { useBreak } from './state/context'

const MissionDialog = defineAsyncComponent(() => import('@renderer/history/MissionDialog.vue'))

const { system, scenario, held, since, planned } = useBreak()
const format = useFormat()
const plan = computed(() => planned.value?.plan)
provideDrawn({ system, scenario, plan, idInBreak: (id) => id })

const logging = ref(false)
useCommand('log-mission', () => (logging.value = true))

const echo = computed(
  () => plan.value && `Plan ${format.chance((held.value && since.value?.chance) ?? plan.value.reliability)}`,
)
const summary = computed(() => {
  const { condition, lastMission } = system.value
  const states = Object.values(condition)
  const failed = states.filter((state) => state.failed).length
  const last = lastMission ? `last mission ${format.date(lastMission.at)}` : 'no mission logged yet'
  return `${failed ? format.number(failed) : 'None'} of ${format.number(states.length)} failed · ${last}`
})
</script>

<template>
  <BlockDiagram class="card flush" aria-labelledby="diagram-title">
    <template #title
      ><HalfTitle id="diagram-title" title="Tap what failed" :echo="echo" :summary="summary"
    /></template>
    <template #actions
      ><UiButton :icon="ClipboardPen" @click="logging = true">Log a mission</UiButton></template
    >
    <MissionDialog v-if="logging" v-model:open="logging" :system="system" />
  </BlockDiagram>
</template>
