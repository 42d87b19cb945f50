<script setup lang="ts">
import { Pin } from '@lucide/vue'
import { call } from '@renderer/core'
import SearchState from '@renderer/search/SearchState.vue'
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import type { ComponentRef, Figures, JobRef, Plan, WhatIf } from '@shared/model/plan'
import { withWorkOn } from '@shared/planning/break-changes'
import { differenceInWords } from '@shared/planning/explaining'
import { componentId, componentName, jobName, type LeftFailed } from '@shared/planning/jobs'
import { jobRefsOf } from '@shared/planning/like-components'
import { reasonInWords } from '@shared/planning/no-plan'
import { swapsInWords } from '@shared/planning/sending'
import { whatIfTaskNotes } from '@shared/planning/task-notes'
import { someOf } from '@shared/text/lists'
import { computed, useTemplateRef, watch } from 'vue'
import { useBreak } from '../state/context'
import { useSideSearch } from '../state/side-search'

const { left } = defineProps<{ left: LeftFailed }>()
const { system, scenario, planned, adopt } = useBreak()
const format = useFormat()

const search = useSideSearch<WhatIf>((asked, { signal }) =>
  call(
    'plan.whatIf',
    {
      scenario: asked,
      subsystem: left.subsystem,
      component: left.component,
      shown: planned.value && jobRefsOf(planned.value.plan),
    },
    { signal },
  ),
)
const answer = computed(() => (search.stale.value ? undefined : search.output.value))

// It opens below its button, often past the foot of the panel. Later answers leave the scrolling to the user.
const box = useTemplateRef('box')
watch(answer, () => box.value?.scrollIntoView({ block: 'nearest' }), { once: true, flush: 'post' })

const named = (jobs: JobRef[]): string =>
  someOf(
    jobs.map((job) => jobName(job, scenario.value.subsystems[job.subsystem].name)),
    format,
  )

const labelled = (components: ComponentRef[]): string =>
  someOf(
    components.map(({ subsystem, component }) =>
      componentName(component, scenario.value.subsystems[subsystem].name),
    ),
    format,
  )

const outcomeOf = (fixed: Figures, { fleet, reliability }: Plan): string =>
  fleet
    ? swapsInWords(fleet, answer.value?.held ?? [], format)
    : format.chances([fixed.reliability, reliability])[0]

const besides = computed(() =>
  answer.value?.besides?.map((component) => ({ subsystem: left.subsystem, component })),
)

function pin(): void {
  const all = [...(besides.value ?? []), ...(answer.value?.mates ?? []), left]
  const ids = all.flatMap(
    ({ subsystem, component }) => componentId(system.value.setup, subsystem, component) ?? [],
  )
  void adopt(withWorkOn(ids), `Pinned: ${labelled(all)}`)
}
</script>

<template>
  <div ref="box" class="what-if stack" aria-live="polite">
    <SearchState :search="search" />
    <template v-if="answer && planned">
      <p v-if="besides" class="muted">
        It could take a like component’s place at no loss. If it is fixed as well as
        {{ labelled(besides) }}:
      </p>
      <p v-if="answer.mates" class="muted">
        Alone it would leave its train down. If it is fixed with {{ labelled(answer.mates) }}:
      </p>
      <p v-if="'reason' in answer.result">{{ reasonInWords(answer.result, scenario, format) }}</p>
      <template v-else>
        <p>
          <strong>{{ outcomeOf(answer.result, planned.plan) }}</strong>{{ scenario.fleet ? '' : ' chance' }}:
          {{ differenceInWords(planned.plan, answer.result, format, scenario.fleet)
          }}<template v-if="answer.result.status !== 'optimal'"> (best found, not proved)</template>.
        </p>
        <p><span class="muted">Adds:</span> {{ named(answer.added) }}</p>
        <p><span class="muted">Displaces:</span> {{ named(answer.displaced) }}</p>
        <p v-for="note in whatIfTaskNotes(scenario, planned.plan, answer, left, format)" :key="note">
          {{ note }}
        </p>
        <div><UiButton :icon="Pin" @click="pin">Fix it anyway</UiButton></div>
      </template>
    </template>
  </div>
</template>

<style scoped>
.what-if {
  --gap: var(--space-1);
  flex-basis: 100%;
  min-height: var(--target);
  margin-bottom: var(--space-2);
  scroll-margin-bottom: var(--space-3);
  padding: var(--space-3);
  border-radius: var(--radius);
  background: var(--bg);
}
</style>
