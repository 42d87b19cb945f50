<script setup lang="ts">
// Offers the hours that closed orders suggest. Taking them changes the draft: saving is still to come.
import { call } from '@renderer/core'
import { useFormat } from '@renderer/stores/settings'
import { attempt } from '@renderer/ui/errors'
import UiButton from '@renderer/ui/UiButton.vue'
import UiCard from '@renderer/ui/UiCard.vue'
import type { SystemDetail } from '@shared/api/systems'
import type { SuggestedHours } from '@shared/orders/suggested-hours'
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue'
import { useDeclined } from './declined'
import { useEditor } from './editor'
import { evidenceFor, hoursInWords, offersFor, type HoursOffer } from './hours-offers'

/** `system` is the one that the draft was made from. */
const { system } = defineProps<{ system: SystemDetail }>()
const format = useFormat()
const { draft, spelling, offerUndo } = useEditor()
const declined = useDeclined(`hours-declined-${system.id}`)
const root = useTemplateRef('root')

const suggestions = shallowRef<SuggestedHours[]>([])
watch(
  () => system,
  async (asked) => {
    suggestions.value = []
    const answer = await attempt(() => call('hours.suggest', { systemId: asked.id }))
    // Actions are known by their places, which another revision may have changed.
    if (asked === system && answer?.revision === asked.revision) suggestions.value = answer.suggestions
  },
  { immediate: true },
)

const MOST_SHOWN = 5
const offers = computed(() =>
  offersFor(draft.value, suggestions.value, spelling.value).filter(({ key }) => !declined.has(key)),
)

/** The pressed button goes with its row. */
async function keepFocus(): Promise<void> {
  const next = root.value?.nextElementSibling
  await nextTick()
  ;(root.value ?? next)?.querySelector<HTMLElement>('button')?.focus({ preventScroll: true })
}

function accept(offer: HoursOffer): void {
  const undo = offer.accept()
  offerUndo(
    `${offer.name} now takes ${hoursInWords(offer.suggested, format)}. Save the set-up to keep that`,
    undo,
  )
  void keepFocus()
}

function decline({ key, name }: HoursOffer): void {
  offerUndo(`${name} keeps its hours`, declined.add(key))
  void keepFocus()
}
</script>

<template>
  <div v-if="offers.length > 0" ref="root">
    <UiCard
      title="How long the work really took"
      description="Estimates from the hours entered at close-out. Nothing changes unless you say so."
    >
      <ul class="plain-list">
        <li
          v-for="offer in offers.slice(0, MOST_SHOWN)"
          :key="offer.key"
          class="row"
          :aria-label="offer.name"
        >
          <div class="words">
            <p>
              {{ offer.name }} took <strong>{{ hoursInWords(offer.suggested, format) }}</strong>; you have
              {{ hoursInWords(offer.inUse, format) }}.
            </p>
            <p class="muted small">{{ evidenceFor(offer.suggested, format) }}</p>
          </div>
          <UiButton @click="accept(offer)">Use these</UiButton>
          <UiButton variant="ghost" @click="decline(offer)">Keep mine</UiButton>
        </li>
      </ul>
      <p v-if="offers.length > MOST_SHOWN" class="muted small">
        {{ format.number(offers.length - MOST_SHOWN) }} more will follow as you answer these.
      </p>
    </UiCard>
  </div>
</template>

<style scoped>
li {
  padding-block: var(--space-2);
  border-top: 1px solid var(--border);
}
li:last-child {
  padding-bottom: 0;
}
.words {
  flex: 1 1 320px;
  min-width: 0;
  overflow-wrap: anywhere;
}
</style>
