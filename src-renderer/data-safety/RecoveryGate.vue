<script setup lang="ts">
// Stands in for every screen but the manual while the data cannot be used.
import { onUnmounted, ref, watch } from 'vue'
import { useRoute } from 'vue-router'
import RecoveryScreen from './RecoveryScreen.vue'
import { useDataStore } from './store'

const data = useDataStore()
const route = useRoute()

const looked = ref(false)

/** A host that does not answer is for the screens to report. */
async function look(): Promise<void> {
  await data.refresh().catch(() => undefined)
  looked.value = true
}

// Damage can come to light at any time, so look again at each new screen and on coming back to the window.
watch(() => route.path, look, { immediate: true })
window.addEventListener('focus', look)
onUnmounted(() => window.removeEventListener('focus', look))
</script>

<template>
  <RecoveryScreen
    v-if="data.status?.problem && !route.path.startsWith('/help')"
    :problem="data.status.problem"
  />
  <slot v-else-if="looked" />
</template>
