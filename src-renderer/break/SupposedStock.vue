<script setup lang="ts">
import MoveDialog from '@renderer/spares/MoveDialog.vue'
import { useFormat } from '@renderer/stores/settings'
import { useSystemStore } from '@renderer/stores/system'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { shallowRef } from 'vue'
import { useBreak } from './state/context'

const { supposed } = useBreak()
const store = useSystemStore()
const format = useFormat()
const receiving = shallowRef<{ part: string; quantity: number }>()
</script>

<template>
  <UiNotice v-for="lack in supposed.lacking.value" :key="lack.part" class="supposed">
    This plan supposes {{ format.number(lack.quantity) }} more {{ lack.part }}. It can be issued once that is
    received.
    <template #actions>
      <UiButton :aria-label="`Receive ${lack.part}`" @click="receiving = lack">Receive</UiButton>
      <UiButton variant="ghost" :aria-label="`Do without ${lack.part}`" @click="supposed.drop(lack.part)"
        >Do without</UiButton
      >
    </template>
  </UiNotice>
  <MoveDialog
    v-if="receiving"
    :name="receiving.part"
    :expected="receiving.quantity"
    @saved="store.reload()"
    @close="receiving = undefined"
  />
</template>

<style scoped>
.supposed.notice {
  padding-block: var(--space-2);
}
</style>
