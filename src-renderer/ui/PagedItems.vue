<script setup lang="ts" generic="Item">
// Hands its slot the start of a long list, and more on request. For lists that scroll with the page around them.
import { useFormat } from '@renderer/stores/settings'
import { computed, ref } from 'vue'
import UiButton from './UiButton.vue'

const props = withDefaults(defineProps<{ items: readonly Item[]; first?: number }>(), { first: 50 })

const MORE = 200
const format = useFormat()
const count = ref(props.first)
const shown = computed(() => props.items.slice(0, count.value))
</script>

<template>
  <slot :shown="shown" />
  <div v-if="items.length > count" class="row">
    <UiButton variant="ghost" @click="count += MORE">Show more</UiButton>
    <span class="muted small">{{ format.number(items.length - count) }} not shown</span>
  </div>
</template>
