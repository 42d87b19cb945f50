<script setup lang="ts">
import { useDataStore } from './store'

const data = useDataStore()
</script>

<template>
  <dl v-if="data.status">
    <dt class="caption">Where the data is</dt>
    <dd>{{ data.status.file }}</dd>
    <template v-if="data.status.setAside.length > 0">
      <dt class="caption">Kept because it could not be opened</dt>
      <dd v-for="path in data.status.setAside" :key="path">{{ path }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  margin: 0;
  padding: var(--space-3) var(--space-4);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}
dd {
  margin: 0;
  overflow-wrap: anywhere;
  user-select: all;
}
dd + dt {
  margin-top: var(--space-2);
}
</style>
