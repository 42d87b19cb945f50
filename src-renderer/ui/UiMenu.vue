<script setup lang="ts">
// A button that opens a list of commands. With no text of its own, it is the "more" button of a row.
import { ChevronDown, Ellipsis, Square, SquareCheck } from '@lucide/vue'
import {
  DropdownMenuCheckboxItem,
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'
import type { Component } from 'vue'
import { attempt } from './errors'
import type { MenuItem } from './menu'
import UiButton from './UiButton.vue'

defineProps<{ items: MenuItem[]; label?: string; icon?: Component; disabled?: boolean; busy?: boolean }>()

// A command runs once the menu has handed the focus back, so that a dialog it opens returns there.
let chosen: MenuItem | undefined
function runChosen(): void {
  const item = chosen
  chosen = undefined
  if (item) window.setTimeout(() => void attempt(item.run))
}
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child :disabled="disabled">
      <UiButton v-if="$slots.default" :icon="icon" :label="label" :busy="busy"
        ><slot /><ChevronDown :size="16"
      /></UiButton>
      <UiButton v-else variant="ghost" :icon="icon ?? Ellipsis" :label="label" :busy="busy" />
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="menu floating"
        align="end"
        :side-offset="4"
        :collision-padding="8"
        @close-auto-focus="runChosen"
      >
        <template v-for="item in items" :key="item.label">
          <DropdownMenuCheckboxItem
            v-if="item.checked !== undefined"
            class="menu-item switch"
            :model-value="item.checked"
            @select.prevent="attempt(item.run)"
          >
            <component :is="item.checked ? SquareCheck : Square" :size="18" />{{ item.label }}
          </DropdownMenuCheckboxItem>
          <DropdownMenuItem
            v-else
            class="menu-item"
            :class="{ danger: item.danger }"
            :disabled="item.disabled"
            @select="chosen = item"
          >
            <component :is="item.icon" v-if="item.icon" :size="18" />{{ item.label }}
          </DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.menu {
  min-width: 200px;
  max-width: 90vw;
  max-height: var(--reka-dropdown-menu-content-available-height);
  padding: var(--space-1);
  overflow-y: auto;
}
.menu-item {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  min-height: var(--target);
  padding: 0 var(--space-3);
  border-radius: var(--radius-sm);
  cursor: pointer;
}
.menu-item[data-highlighted] {
  background: var(--accent-soft);
}
.menu-item[data-disabled] {
  opacity: 0.45;
  cursor: default;
}
.menu-item.switch {
  padding-left: 42px;
}
.menu-item.danger {
  color: var(--danger);
}
</style>
