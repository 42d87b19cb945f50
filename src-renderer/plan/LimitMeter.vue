<script setup lang="ts">
defineProps<{ label: string; text: string; used: number; limit?: number }>()
</script>

<template>
  <div class="meter">
    <dt class="muted">{{ label }}</dt>
    <dd>
      <strong class="tabular">{{ text }}</strong>
      <span v-if="limit === undefined" class="muted small">, no limit</span>
      <span class="track">
        <span v-if="limit" class="fill" :style="{ width: `${Math.min(used / limit, 1) * 100}%` }" />
      </span>
    </dd>
  </div>
</template>

<style scoped>
.meter {
  position: relative;
  display: flex;
  justify-content: space-between;
  gap: var(--space-2);
  padding-bottom: var(--space-2);
}
dd {
  text-align: right;
}
.track {
  position: absolute;
  inset: auto 0 0;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--surface-sunken);
}
.fill {
  display: block;
  height: 100%;
  background: var(--accent);
}
</style>
