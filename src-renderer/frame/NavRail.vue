<script setup lang="ts">
import { BookOpen, ChartSpline, Factory, Package, Settings } from '@lucide/vue'
import icon from '@resources/icon.svg'
import { computed } from 'vue'
import { RouterLink, useRoute } from 'vue-router'

const PLACES = [
  { to: '/systems', label: 'Systems', icon: Factory },
  { to: '/spares', label: 'Spares', icon: Package },
  { to: '/studies', label: 'Studies', icon: ChartSpline },
  { to: '/settings', label: 'Settings', icon: Settings },
  { to: '/help', label: 'Help', icon: BookOpen },
]

const route = useRoute()
const current = computed(() => PLACES.find(({ to }) => route.path.startsWith(to)) ?? PLACES[0])
</script>

<template>
  <nav class="rail" aria-label="Main">
    <span class="mark" title="Turnaround"><img :src="icon" alt="" width="36" height="36" /></span>
    <RouterLink
      v-for="place in PLACES"
      :key="place.to"
      :to="place.to"
      :aria-current="place === current ? 'page' : undefined"
    >
      <component :is="place.icon" :size="20" />{{ place.label }}
    </RouterLink>
  </nav>
</template>

<style scoped>
.rail {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: var(--space-1);
  width: 72px;
  padding: 0 var(--space-1) var(--space-2);
  overflow-y: auto;
  background: var(--rail);
}
.mark {
  display: grid;
  flex: none;
  place-items: center;
  height: 56px;
}
a {
  display: flex;
  flex: none;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: var(--space-1);
  height: 56px;
  border-radius: var(--radius);
  color: var(--rail-text);
  font-size: var(--text-xs);
  font-weight: 500;
  text-decoration: none;
}
a:nth-last-child(2) {
  margin-top: auto;
}
a:hover {
  color: var(--on-rail-active);
}
a:focus-visible {
  outline-color: var(--on-rail-active);
  outline-offset: -2px;
}
a[aria-current='page'] {
  background: var(--rail-active);
  color: var(--on-rail-active);
  font-weight: 600;
}
</style>
