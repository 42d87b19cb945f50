<script setup lang="ts">
// Why the plan holds a machine, and what sending it would take.
import { useBreak } from '@renderer/break/state/context'
import { useSideSearch } from '@renderer/break/state/side-search'
import { call } from '@renderer/core'
import SearchState from '@renderer/search/SearchState.vue'
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import { isFleet } from '@shared/fleets/joining'
import type { Remedy, Sending } from '@shared/model/plan'
import { withMachineTerms } from '@shared/planning/break-changes'
import { sendingInWords } from '@shared/planning/sending'
import { remedyLabel } from '@shared/planning/wording'
import { computed } from 'vue'
import type { MachineRow } from './machine-rows'

const { row } = defineProps<{ row: MachineRow }>()
const emit = defineEmits<{ used: [] }>()
const { scenario, live, planned, adopt, apply } = useBreak()
const format = useFormat()

const sent = computed(() =>
  planned.value?.plan.fleet?.machines.flatMap((each, index) => (each.sent ? index : [])),
)
const search = useSideSearch<Sending>((asked, { signal }) =>
  call('plan.sending', { scenario: asked, machine: row.index, sent: sent.value }, { signal }),
)

/** It is worded against the plan, so both must answer the same question. */
const answer = computed(() => {
  const [sending, asked] = [search.output.value, scenario.value]
  if (!sending || search.stale.value || live.stale.value || !planned.value || !isFleet(asked))
    return undefined
  return { ...sending, words: sendingInWords(sending, asked, planned.value.plan, row.index, format) }
})

function use(remedy: Remedy): void {
  void apply(remedy.changes, `Applied: ${remedyLabel(remedy, format)}`)
  emit('used')
}

function send(): void {
  const { name } = row.machine
  void adopt(withMachineTerms(name, { mustRun: true, hold: undefined }), `${name} must go`)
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
      <p>
        <strong>{{ answer.words.cause }}</strong> {{ answer.words.takes }}
      </p>
      <p v-if="answer.words.forced" class="muted">{{ answer.words.forced }}</p>
      <div v-if="answer.remedies.length > 0 || answer.forced" class="row">
        <UiButton v-for="(remedy, index) in answer.remedies" :key="index" @click="use(remedy)">{{
          remedyLabel(remedy, format)
        }}</UiButton>
        <UiButton v-if="answer.forced" variant="ghost" @click="send">Send it anyway</UiButton>
      </div>
    </template>
    <SearchState :search="search" />
  </div>
</template>

<style scoped>
.why {
  --gap: var(--space-1);
  justify-content: center;
  min-height: 60px;
  margin: 0 var(--space-3) var(--space-3) 34px;
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--bg);
}
.row {
  margin-top: var(--space-1);
}
</style>
