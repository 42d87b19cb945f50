<script setup lang="ts">
import { useCommand } from '@renderer/core'
import RecoveryGate from '@renderer/data-safety/RecoveryGate.vue'
import ConfirmHost from '@renderer/ui/ConfirmHost.vue'
import ToastHost from '@renderer/ui/ToastHost.vue'
import { useTemplateRef, watch } from 'vue'
import { RouterView, useRoute, useRouter } from 'vue-router'
import NavRail from './NavRail.vue'

const route = useRoute()
const router = useRouter()
const main = useTemplateRef('main')

/** A new screen starts at its top, with the focus on its heading unless that is already on one of its controls. */
function enterScreen(): void {
  const screen = main.value
  if (!screen) return
  for (const scroller of [screen, screen.querySelector('.screen > .body')]) scroller?.scrollTo(0, 0)
  if (!screen.contains(document.activeElement)) (screen.querySelector('h1') ?? screen).focus()
}

watch(() => route.path, enterScreen, { flush: 'post' })

useCommand('new-system', () => router.push('/systems/new'))
useCommand('import-table', () => router.push('/import'))
for (const place of ['systems', 'spares', 'studies', 'settings', 'help'] as const) {
  useCommand(`go-${place}`, () => router.push(`/${place}`))
}
</script>

<template>
  <div class="frame">
    <NavRail />
    <main ref="main" tabindex="-1">
      <RecoveryGate><RouterView /></RecoveryGate>
    </main>
  </div>
  <ToastHost />
  <ConfirmHost />
</template>

<style scoped>
.frame {
  display: flex;
  height: 100%;
}
main {
  position: relative;
  flex: 1;
  min-width: 0;
  overflow: auto;
}
</style>
