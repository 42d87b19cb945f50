<script setup lang="ts" generic="Value extends string">
// The slot holds the chosen tab's panel.
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import type { Component } from 'vue'

defineProps<{ label: string; tabs: readonly { value: Value; label: string; icon?: Component }[] }>()
const chosen = defineModel<Value>({ required: true })
</script>

<template>
  <TabsRoot v-model="chosen" class="stack">
    <TabsList class="tabs" :aria-label="label">
      <TabsTrigger v-for="tab in tabs" :key="tab.value" class="tab" :value="tab.value">
        <component :is="tab.icon" v-if="tab.icon" :size="16" />{{ tab.label }}
      </TabsTrigger>
    </TabsList>
    <TabsContent :key="chosen" class="tab-panel" :value="chosen"><slot /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.tabs {
  box-shadow: inset 0 -1px var(--border);
}
</style>
