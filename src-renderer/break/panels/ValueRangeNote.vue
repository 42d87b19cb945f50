<script setup lang="ts">
// What a failed mission costs is always a guess, so this says how wrong it may be.
import { call } from '@renderer/core'
import SearchState from '@renderer/search/SearchState.vue'
import { useFormat } from '@renderer/stores/settings'
import type { ValueRange } from '@shared/model/plan'
import { beyondRangeInWords } from '@shared/planning/explaining'
import { valueRangeInWords } from '@shared/planning/value'
import { computed } from 'vue'
import { useBreak } from '../state/context'
import { useSideSearch } from '../state/side-search'

/** `beyond` adds the plans that take over at each end. */
defineProps<{ beyond?: boolean }>()
const { scenario } = useBreak()
const format = useFormat()

const search = useSideSearch<ValueRange | null>((asked, { signal }) =>
  call('plan.valueRange', { scenario: asked }, { signal }),
)
const range = computed(() => (search.stale.value ? undefined : search.output.value))
</script>

<template>
  <div class="range" :aria-busy="search.stale.value">
    <template v-if="range">
      <p>{{ valueRangeInWords(range, scenario, format) }}</p>
      <p
        v-for="sentence in beyond ? beyondRangeInWords(range, scenario, format) : []"
        :key="sentence"
        class="muted small"
      >
        {{ sentence }}
      </p>
    </template>
    <p v-else-if="search.stale.value && !search.error.value" class="muted">
      Looking for the failure costs at which the plan changes…
    </p>
    <SearchState v-if="beyond || search.error.value" :search="search" />
  </div>
</template>

<style scoped>
.range {
  display: grid;
  gap: 2px;
}
</style>
