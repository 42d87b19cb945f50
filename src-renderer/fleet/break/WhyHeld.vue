<script setup lang="ts">
// Why the plan holds a machine, and what sending it would take.
import { ChevronDown, ChevronUp } from '@lucide/vue'
import { useBreak } from '@renderer/break/state/context'
import { useSideSearch } from '@renderer/break/state/side-search'
import { call } from '@renderer/core'
import SearchState from '@renderer/search/SearchState.vue'
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import { isFleet } from '@shared/fleets/joining'
import type { Remedy, Sending } from '@shared/model/plan'
import { withMachineTerms } from '@shared/planning/break-changes'
import { sentIndexes } from '@shared/planning/machines'
import { sendingInWords } from '@shared/planning/sending'
import { remedyLabel } from '@shared/planning/wording'
import { computed, ref, watch } from 'vue'
import type { MachineRow } from './machine-rows'

const { row } = defineProps<{ row: MachineRow }>()
const emit = defineEmits<{ used: [] }>()
const { scenario, live, planned, edit, adopt, apply } = useBreak()
const format = useFormat()

const sent = computed(() => planned.value && sentIndexes(planned.value.plan))
const search = useSideSearch<Sending>((asked, { signal }) =>
  call('plan.sending', { scenario: asked, machine: row.index, sent: sent.value }, { signal }),
)
// The search for the plan may go on, and come to send other machines.
watch(() => sent.value?.join(), search.again)

/** It is worded against the plan, so both must answer the same question. */
const answer = computed(() => {
  const [sending, asked] = [search.output.value, scenario.value]
  if (!sending || search.stale.value || live.stale.value || !planned.value || !isFleet(asked))
    return undefined
  return { ...sending, words: sendingInWords(sending, asked, planned.value.plan, row.index, format) }
})

const choosing = ref(false)

const mustGo = computed(() => withMachineTerms(row.machine.name, { mustRun: true, hold: undefined }))

function use(remedy: Remedy): void {
  const isReleased = answer.value?.cause === 'by-hand'
  void apply(remedy.changes, `Applied: ${remedyLabel(remedy, format)}`)
  // Otherwise the plan could spend what the remedy gives on other machines.
  if (!isReleased) edit(mustGo.value)
  emit('used')
}

function send(): void {
  void adopt(mustGo.value, `${row.machine.name} must go`)
  emit('used')
}
</script>

<template>
  <div
    class="why stack small"
    role="group"
    :aria-label="`Why ${row.machine.name} is held`"
    :aria-busy="!answer && !search.error.value"
  >
    <template v-if="answer">
      <div class="line">
        <p class="grow">
          <strong>{{ answer.words.cause }}</strong> {{ answer.words.takes }}
        </p>
        <UiButton
          v-if="answer.remedies.length > 0 || answer.forced"
          variant="ghost"
          :aria-expanded="choosing"
          @click="choosing = !choosing"
          >Send it<component :is="choosing ? ChevronUp : ChevronDown" :size="16"
        /></UiButton>
      </div>
      <template v-if="choosing">
        <div v-if="answer.remedies.length > 0" class="row">
          <UiButton v-for="(remedy, index) in answer.remedies" :key="index" @click="use(remedy)">{{
            remedyLabel(remedy, format)
          }}</UiButton>
        </div>
        <div v-if="answer.forced" class="line">
          <p class="grow">{{ answer.words.forced }}</p>
          <UiButton @click="send">Send it anyway</UiButton>
        </div>
      </template>
    </template>
    <SearchState :search="search" />
  </div>
</template>

<style scoped>
.why {
  --gap: var(--space-2);
  justify-content: center;
  min-height: 60px;
  margin: 0 var(--space-3) var(--space-2) 34px;
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--bg);
}
.line {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
</style>
