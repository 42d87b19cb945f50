<script setup lang="ts">
// One life of the set-up: the value in use beside the suggested estimate, with the working folded away.
import { ChevronRight, TriangleAlert } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import { isInUse } from '@shared/history/life-groups'
import type { Life } from '@shared/model/equipment'
import { SOUND_FAILURES, type LifeReview } from '@shared/model/estimate'
import {
  confidenceText,
  contradictionText,
  historyEvidence,
  intervalsText,
  lifeText,
} from '@shared/text/estimates'
import { computed } from 'vue'
import { groupName } from './adopt'
import LifeDetail from './LifeDetail.vue'
import UseButton from './UseButton.vue'

const { review } = defineProps<{ review: LifeReview }>()
defineEmits<{ use: [life: Life] }>()
const open = defineModel<boolean>('open', { required: true })

const format = useFormat()
const name = computed(() => groupName(review, format))
const suggested = computed(() => review.estimates.at(0))

const whyNone = computed(() => {
  if (review.trials === 0) return 'It has not run yet'
  if (review.remarks.includes('no-survival')) return 'None has lasted a mission'
  return review.failures === 0 ? 'No failures to estimate from' : 'Too few failures for an estimate'
})
</script>

<template>
  <section class="card flush" :aria-label="name">
    <div class="summary">
      <h2>
        <button type="button" :aria-expanded="open" @click="open = !open">
          <ChevronRight :size="18" :class="{ open }" />
          <span>
            {{ name }}
            <span class="evidence muted small">{{ historyEvidence(review, format) }}</span>
          </span>
        </button>
      </h2>
      <div class="in-use">
        <p class="caption">In use</p>
        <p class="tabular">{{ lifeText(review.inUse, format) }}</p>
      </div>
      <div v-if="suggested" class="estimate">
        <p class="caption">{{ review.failures < SOUND_FAILURES ? 'Rough estimate' : 'Estimate' }}</p>
        <p class="tabular">
          <strong>{{ lifeText(suggested.life, format) }}</strong>
        </p>
        <p class="muted small tabular">{{ intervalsText(suggested, format) }}</p>
      </div>
      <div v-else class="estimate">
        <p class="caption">{{ whyNone }}</p>
        <template v-if="review.bound">
          <p class="tabular">{{ lifeText(review.bound, format, true) }}</p>
          <p class="muted small">A bound, with {{ confidenceText(format) }} confidence</p>
        </template>
        <p v-else class="muted">No estimate</p>
      </div>
      <div class="command">
        <UseButton
          v-if="suggested"
          text="Use estimate"
          :of="name"
          :in-use="isInUse(review, suggested.life)"
          :primary="!!review.contradiction"
          @use="$emit('use', suggested.life)"
        />
      </div>
    </div>
    <p v-if="review.contradiction" class="contradiction">
      <TriangleAlert :size="16" />
      <span>
        <strong>The history contradicts the life in use.</strong>
        {{ contradictionText(review.contradiction, format) }}
      </span>
    </p>
    <LifeDetail v-if="open" :review="review" @use="$emit('use', $event)" />
  </section>
</template>

<style scoped>
.summary {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-2) var(--space-4);
  padding: var(--space-2) var(--space-4);
  overflow-wrap: anywhere;
}
h2 {
  flex: 3 1 270px;
}
.in-use {
  flex: 2 1 170px;
}
.estimate {
  flex: 4 1 300px;
}
.in-use,
.estimate {
  align-self: flex-start;
}
.command {
  display: grid;
  flex: 0 0 128px;
}
h2 > button {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  width: 100%;
  min-height: 56px;
  padding: 0;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-align: left;
  cursor: pointer;
}
h2 > button:hover {
  color: var(--accent);
}
svg.open {
  transform: rotate(90deg);
}
.evidence {
  display: block;
  margin-top: 2px;
  font-weight: 400;
  letter-spacing: 0;
}
.contradiction {
  display: flex;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-4);
  background: var(--warning-soft);
}
.contradiction > svg {
  margin: 2px 1px 0;
  color: var(--warning);
}
</style>
