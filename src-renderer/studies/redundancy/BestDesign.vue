<script setup lang="ts">
import { Factory } from '@lucide/vue'
import LimitMeter from '@renderer/plan/LimitMeter.vue'
import ProofBadge from '@renderer/plan/ProofBadge.vue'
import { useFormat } from '@renderer/stores/settings'
import TermHint from '@renderer/ui/TermHint.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { counted } from '@shared/planning/wording'
import type { Design, DesignLimits } from '@shared/studies/redundancy'
import { usages, type Usage } from '@shared/studies/sheets'
import { isDesign, type Solved } from '@shared/studies/study'
import { designRemedyLabel, noDesignReason, spellAvailability, spellDowntime } from '@shared/studies/wording'
import { computed, ref } from 'vue'
import NoAnswer from '../NoAnswer.vue'
import type { Session } from '../session'
import DesignDiagram from './DesignDiagram.vue'
import MakeSystemDialog from './MakeSystemDialog.vue'

const { session } = defineProps<{
  session: Session<Solved & { kind: 'redundancy' }>
  goToFault: () => unknown
}>()
defineEmits<{ limits: [limits: DesignLimits, message: string] }>()

const format = useFormat()
const { solved, search } = session
const making = ref(false)
const unproved = computed(() => ['feasible', 'unknown'].includes(solved.value?.result.status ?? ''))

const DECIMALS = 8

/** As an engineer would quote it, but cut short rather than rounded up to 1. */
function inFull({ availability, subsystems }: Design): string {
  const figure = format.number(availability < 1 ? Math.min(availability, 1 - 10 ** -DECIMALS) : 1, DECIMALS)
  return `${figure} over ${counted(subsystems.length, 'subsystem', format)}`
}

const against = (used: number, { limit, spell }: Usage): string =>
  limit === undefined ? spell(used) : `${spell(used)} of ${spell(limit)}`
</script>

<template>
  <section class="card stack" aria-labelledby="best-title">
    <div class="head row">
      <h2 id="best-title">Best design</h2>
      <ProofBadge v-if="solved && isDesign(solved.result)" :plan="solved.result" />
      <UiButton
        v-if="unproved"
        variant="ghost"
        @click="search.running.value ? search.stop() : search.again()"
        >{{ search.running.value ? 'Stop searching' : 'Search longer' }}</UiButton
      >
      <UiButton
        v-if="solved && isDesign(solved.result)"
        class="push"
        variant="ghost"
        :icon="Factory"
        @click="making = true"
        >Make a system of it</UiButton
      >
    </div>
    <NoAnswer
      v-if="!solved"
      :session="session"
      :go-to-fault="goToFault"
      needs="Each row of the table needs an MTBF and an MTTR, or a reliability, and each subsystem a name."
    />
    <div v-else-if="isDesign(solved.result)" class="answer">
      <div class="stack">
        <div role="group" aria-label="Headline" aria-live="polite">
          <p class="figure">{{ spellAvailability(solved.result.availability, format) }}</p>
          <p>
            available, or
            <strong>{{ spellDowntime(solved.result.availability, format) }}</strong> down a year
            <TermHint term="availability" />
          </p>
          <p class="muted small tabular">{{ inFull(solved.result) }}</p>
        </div>
        <dl class="meters stack" aria-label="Use of each limit">
          <LimitMeter
            v-for="usage in usages(solved.study, solved.result, format)"
            :key="usage.name"
            :label="usage.name"
            :text="against(usage.of(solved.result), usage)"
            :used="usage.of(solved.result)"
            :limit="usage.limit"
          />
        </dl>
      </div>
      <DesignDiagram :study="solved.study" :design="solved.result" />
      <MakeSystemDialog v-if="making" :study="solved.study" :best="solved.result" @close="making = false" />
    </div>
    <UiNotice
      v-else
      tone="warning"
      :title="solved.result.status === 'infeasible' ? 'No design is possible' : 'No design found yet'"
      role="status"
    >
      <p>{{ noDesignReason(solved.result, solved.study.limits, format) }}</p>
      <div class="row remedies">
        <UiButton
          v-for="(remedy, index) in solved.result.remedies"
          :key="index"
          @click="$emit('limits', remedy, `Applied: ${designRemedyLabel(remedy, format)}`)"
          >{{ designRemedyLabel(remedy, format) }}</UiButton
        >
      </div>
    </UiNotice>
  </section>
</template>

<style scoped>
.card {
  --gap: var(--space-2);
  min-height: 400px;
  padding-top: var(--space-2);
}
.head {
  min-height: var(--target);
}
.answer {
  --gap: var(--space-4);
  display: grid;
  flex: 1;
  grid-template-columns: 280px minmax(0, 1fr);
  gap: var(--space-5);
}
.figure {
  font-size: var(--text-3xl);
}
.meters {
  --gap: var(--space-3);
}
.remedies:not(:empty) {
  margin-top: var(--space-3);
}
@media (max-width: 800px) {
  .answer {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
