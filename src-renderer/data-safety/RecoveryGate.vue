<script setup lang="ts">
// Stands in for every screen but the manual while the data cannot be used.
import { onUnmounted, watch } from 'vue'
import { useRoute } from 'vue-router'
import RecoveryScreen from './RecoveryScreen.vue'
import { useDataStore } from './store'

const data = useDataStore()
const route = useRoute()

// Damage can come to light at any time, so look again at each new screen and on coming back to the window.
const look = (): void => void data.refresh().catch(() => undefined)
watch(() => route.path, look)
window.addEventListener('focus', look)
onUnmounted(() => window.removeEventListener('focus', look))
</script>

<template>
  <RecoveryScreen v-if="data.status?.problem && route.name !== 'help'" :problem="data.status.problem" />
  <slot v-else />
</template>
