<script setup lang="ts">
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { likelyTrains, pairUp, type Family } from '@shared/setup/trains'
import { someOf } from '@shared/text/lists'
import { computed } from 'vue'
import { useDeclined } from '../declined'
import { isBlank } from '../draft'
import { useEditor } from '../editor'
import { useConnecting } from './connecting'

const format = useFormat()
const { draft, equipmentOf, holderOf } = useEditor()
const { ticked, forming, goTo } = useConnecting()

const declined = useDeclined('trains-declined')
// A refusal goes by the tags, so a copy is not asked again.
const keyOf = (run: Family[]): string =>
  JSON.stringify(run.map(({ name, components }) => [name, components[0].tag]))

const suggestion = computed(() => {
  const free = draft.value.subsystems.map((row) =>
    isBlank(row) || holderOf(row) ? undefined : equipmentOf(row),
  )
  const run = likelyTrains(free).find((each) => !declined.has(keyOf(each)))
  const pairing = run && pairUp(run)
  if (!run || !pairing || 'problem' in pairing) return undefined
  return { run, tags: pairing.families.flatMap(({ inTrain }) => inTrain[0].map(({ tag }) => tag)) }
})

function accept(run: Family[]): void {
  forming.value = { rows: draft.value.subsystems.filter((row) => run.some(({ id }) => id === row.id)) }
}

function decline(run: Family[]): void {
  declined.add(keyOf(run))
  if (!suggestion.value) void goTo()
}
</script>

<template>
  <UiNotice v-if="suggestion && !ticked" tone="neutral" role="group" aria-label="Suggestion">
    <p>
      <strong
        >Do
        {{
          someOf(
            suggestion.run.map(({ name }) => name),
            format,
          )
        }}
        form trains?</strong
      >
      They do if {{ someOf(suggestion.tags, format) }} can only run together.
    </p>
    <template #actions>
      <UiButton @click="accept(suggestion.run)">Make trains</UiButton>
      <UiButton variant="ghost" @click="decline(suggestion.run)">No, they do not</UiButton>
    </template>
  </UiNotice>
</template>
