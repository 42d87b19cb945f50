<script setup lang="ts">
// Subsystems in series from top to bottom, each with its units side by side.
import { useFormat } from '@renderer/stores/settings'
import PagedItems from '@renderer/ui/PagedItems.vue'
import type { Design, RedundancyStudy } from '@shared/studies/redundancy'
import { unitsIn } from '@shared/studies/score-design'
import { spellShare, unitBlocks } from '@shared/studies/wording'

const { study } = defineProps<{ study: RedundancyStudy; design: Design }>()
const format = useFormat()

function noteOn(choice: Design['subsystems'][number], index: number): string {
  const needed = `${format.number(study.subsystems[index].needed)} of ${format.number(unitsIn(choice))} needed`
  return study.impact > 1 ? `${needed} · ${spellShare(choice.resources, format)} of resources` : needed
}
</script>

<template>
  <div class="diagram">
    <div class="scroller" role="group" aria-label="Block diagram" tabindex="0">
      <PagedItems v-slot="{ shown }" :items="design.subsystems">
        <ol class="plain-list" aria-label="Subsystems in series">
          <li v-for="(choice, index) in shown" :key="index" class="subsystem">
            <div class="name">
              <p class="truncate" :title="choice.name">{{ choice.name }}</p>
              <p class="caption">{{ noteOn(choice, index) }}</p>
            </div>
            <ul class="plain-list units" aria-label="Units in parallel">
              <li v-for="(make, at) in unitBlocks(study.subsystems[index], choice)" :key="at" :title="make">
                <span class="truncate">{{ make }}</span>
              </li>
            </ul>
          </li>
        </ol>
      </PagedItems>
    </div>
  </div>
</template>

<style scoped>
/* It takes the height that it is given, so that the table below stays put as the design changes. */
.diagram {
  position: relative;
  min-height: 300px;
}
.scroller {
  position: absolute;
  inset: 0;
  padding: var(--space-1) var(--space-3);
  overflow: auto;
  border-radius: var(--radius);
  outline-offset: -2px;
  background: var(--bg);
}
.subsystem {
  --wire: linear-gradient(var(--border-strong), var(--border-strong));
  display: grid;
  grid-template-columns: min(40%, 196px) minmax(0, 1fr);
  align-items: center;
  gap: var(--space-3);
}
.name {
  min-width: 0;
  font-weight: 500;
}
/* One wire comes in, divides among the units, and goes on to the next subsystem. */
.units {
  display: flex;
  justify-content: center;
  padding: var(--space-2) 0;
  background:
    var(--wire) top / 2px var(--space-2) no-repeat,
    var(--wire) bottom / 2px var(--space-2) no-repeat;
}
.units li {
  position: relative;
  display: flex;
  min-width: 0;
  max-width: 160px;
  padding: var(--space-2) 2px;
  background: var(--wire) center / 2px 100% no-repeat;
}
.units li::before {
  position: absolute;
  inset: 0;
  border-block: 2px solid var(--border-strong);
  content: '';
}
.units li:only-child::before {
  display: none;
}
.units li:first-child::before {
  left: 50%;
}
.units li:last-child::before {
  right: 50%;
}
.units span {
  z-index: 1;
  flex: 1;
  padding: 5px var(--space-1);
  border: 1px solid var(--accent);
  border-radius: var(--radius-sm);
  background: var(--accent-soft);
  font-size: var(--text-xs);
  text-align: center;
}
</style>
