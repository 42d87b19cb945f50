<script setup lang="ts">
import UiScreen from '@renderer/ui/UiScreen.vue'
import { computed, nextTick, watch } from 'vue'
import { RouterLink, useRoute } from 'vue-router'
import { PAGES } from './manual'
import { ManualText } from './markdown'

const route = useRoute()
const page = computed(() => PAGES.find(({ name }) => name === route.params.page) ?? PAGES[0])

// After the frame has scrolled a new screen to its top.
async function showAnchor(): Promise<void> {
  await nextTick()
  if (route.hash) document.getElementById(route.hash.slice(1))?.scrollIntoView()
}

watch(() => route.fullPath, showAnchor, { immediate: true, flush: 'post' })
</script>

<template>
  <UiScreen :title="page.title">
    <div class="page manual">
      <nav aria-label="Manual">
        <RouterLink
          v-for="each in PAGES"
          :key="each.name"
          :to="`/help/${each.name}`"
          :aria-current="each === page ? 'page' : undefined"
        >
          {{ each.title }}
        </RouterLink>
      </nav>
      <ManualText class="card text" :page="page" />
    </div>
  </UiScreen>
</template>

<style scoped>
.manual {
  display: grid;
  grid-template-columns: 240px minmax(0, 860px);
  align-items: start;
  gap: var(--space-5);
}
nav {
  position: sticky;
  top: var(--space-5);
  display: flex;
  flex-direction: column;
}
nav a {
  display: flex;
  align-items: center;
  min-height: var(--target);
  padding: var(--space-1) var(--space-3);
  border-radius: var(--radius);
  color: var(--text);
  text-decoration: none;
}
nav a:hover {
  background: var(--hover);
}
nav a[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
.text {
  display: block;
  padding: var(--space-5) var(--space-6);
  line-height: 1.6;
}
.text > :deep(* + *) {
  margin-block: var(--space-3) 0;
}
.text > :deep(* + h2) {
  margin-top: var(--space-6);
}
.text > :deep(* + h3) {
  margin-top: var(--space-5);
}
.text :deep(:is(h2, h3, h4)) {
  scroll-margin-top: var(--space-4);
}
.text :deep(:is(ul, ol)) {
  padding-left: var(--space-5);
}
.text :deep(li > .boxed) {
  margin-block: var(--space-2) var(--space-3);
}
.text :deep(li + li) {
  margin-top: var(--space-1);
}
.text :deep(:is(code, pre)) {
  padding: 1px var(--space-1);
  border-radius: var(--radius-sm);
  background: var(--surface-sunken);
  font-family: ui-monospace, Consolas, monospace;
  font-size: var(--text-sm);
}
.text :deep(pre) {
  padding: var(--space-3);
  overflow-x: auto;
  line-height: 1.45;
}
.text :deep(:is(img, .boxed)) {
  max-width: 100%;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.text :deep(td) {
  vertical-align: top;
}
@media (max-width: 1000px) {
  .manual {
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
  }
  nav {
    position: static;
    flex-flow: row wrap;
  }
  .text {
    padding: var(--space-4);
  }
}
</style>
