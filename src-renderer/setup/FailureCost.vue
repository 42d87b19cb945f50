<script setup lang="ts">
// What a mission that is not finished costs. It is one quiet offer until it is asked for.
import { Coins } from '@lucide/vue'
import { useSettingsStore } from '@renderer/stores/settings'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import { useTemplateRef } from 'vue'
import { useAskedFor } from './asked-for'
import { useEditor } from './editor'

defineProps<{ error?: string }>()
const settings = useSettingsStore()
const { draft } = useEditor()
const { shown, ask } = useAskedFor(() => draft.value.failureCost !== '', useTemplateRef('root'))
</script>

<template>
  <div ref="root" :class="shown ? 'cost' : 'offer'">
    <TextField
      v-if="shown"
      v-model="draft.failureCost"
      label="Cost of a failed mission"
      term="failureCost"
      :unit="settings.currency"
      :error="error"
      numeric
    />
    <UiButton v-else variant="ghost" :icon="Coins" @click="ask">Price a failed mission</UiButton>
  </div>
</template>

<style scoped>
.cost {
  flex: 0 1 190px;
}
.offer {
  align-self: flex-end;
}
</style>
