<script setup lang="ts">
/** `kept` is the part of the limit that the plan must leave free, which `note` names. */
defineProps<{ label: string; text: string; used: number; limit?: number; kept?: number; note?: string }>()
</script>

<template>
  <div class="meter">
    <dt class="muted">{{ label }}</dt>
    <dd>
      <strong class="tabular">{{ text }}</strong>
      <span v-if="limit === undefined" class="muted small">, no limit</span>
      <span v-else-if="note" class="muted small">, {{ note }}</span>
      <span class="track">
        <span v-if="limit" class="fill" :style="{ width: `${Math.min(used / limit, 1) * 100}%` }" />
        <span v-if="limit && kept" class="kept" :style="{ width: `${Math.min(kept / limit, 1) * 100}%` }" />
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
.kept {
  position: absolute;
  inset: 0 0 0 auto;
  background: repeating-linear-gradient(135deg, var(--border-strong) 0 1px, transparent 1px 4px);
}
</style>
