<script setup lang="ts">
import { ArrowLeftRight } from '@lucide/vue'
import { call } from '@renderer/core'
import { useFormat } from '@renderer/stores/settings'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import UiButton from '@renderer/ui/UiButton.vue'
import { isPlan } from '@shared/model/plan'
import { counted } from '@shared/planning/wording'
import { computed, shallowRef, watch } from 'vue'
import { figureLines, jobLines, planOf } from './comparison'
import { inputLines } from './input-lines'
import { machineLines } from './fleet-lines'
import { both, type Pair } from './lines'
import ComparisonCard from './ComparisonCard.vue'
import ScenarioHeading from './ScenarioHeading.vue'

const props = defineProps<{ firstId: string; secondId: string }>()
const format = useFormat()
const { error, run } = useTask()
const pair = shallowRef<Pair>()

async function load(): Promise<void> {
  const get = (id: string): Promise<Pair[0]> => call('scenarios.get', { id: Number(id) })
  pair.value = await run(() => Promise.all([get(props.firstId), get(props.secondId)]))
}
watch(props, load, { immediate: true })

const cards = computed(() => {
  if (!pair.value) return []
  const jobs = jobLines(pair.value)
  const differing = jobs.filter(({ difference }) => difference)
  const [one, many] = pair.value.some(({ result }) => isPlan(result) && result.tasks?.length)
    ? ['job or task is', 'jobs and tasks are']
    : ['job is', 'jobs are']
  const shared = `${counted(jobs.length - differing.length, one, format, many)} in both plans.`
  const machines = machineLines(both(pair.value, planOf), format)
  return [
    { title: 'Figures', lines: figureLines(pair.value, format) },
    ...(machines.length > 0 ? [{ title: 'Each machine’s chance of finishing', lines: machines }] : []),
    {
      title: differing.length > 0 ? 'Jobs that differ' : 'No job differs',
      description: shared,
      lines: differing,
    },
    { title: 'Inputs', lines: inputLines(pair.value, format) },
  ]
})
</script>

<template>
  <div class="page">
    <ScenarioHeading title="Two scenarios compared" note="Differences run from the first to the second.">
      <UiButton v-if="pair" :icon="ArrowLeftRight" @click="pair = [pair[1], pair[0]]">Swap sides</UiButton>
    </ScenarioHeading>
    <ErrorNotice title="The scenarios could not be opened" :error="error" :retry="load" />
    <template v-if="pair">
      <ComparisonCard
        v-for="card in cards"
        :key="card.title"
        v-bind="card"
        :names="[pair[0].name, pair[1].name]"
      />
    </template>
  </div>
</template>

<style scoped>
.page {
  max-width: 1080px;
}
</style>
