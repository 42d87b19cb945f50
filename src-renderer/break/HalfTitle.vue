<script setup lang="ts">
// The title of the screen's left half. While the plan is below and out of sight, it repeats the plan's figure.
defineProps<{ id: string; title: string; summary: string; echo?: string }>()
</script>

<template>
  <div class="titles">
    <h2 :id="id">{{ title }}</h2>
    <p class="muted small truncate">
      <strong v-if="echo" class="echo">{{ echo }} · </strong>{{ summary }}
    </p>
  </div>
</template>

<style scoped>
.titles {
  flex: 1 1 180px;
  min-width: 0;
}
.echo {
  display: var(--while-stacked, inline);
  color: var(--text);
}
</style>
