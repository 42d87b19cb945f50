<script setup lang="ts">
import { OctagonAlert } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import { own } from '@shared/model/fields'
import { componentLabel } from '@shared/planning/jobs'
import { runs } from '@shared/reliability/shape'
import { computed } from 'vue'
import ComponentTile from './ComponentTile.vue'
import { useDrawn } from './drawn'
import DutyButton from './DutyButton.vue'
import { useDutyChoice, type Roles } from './roles'
import type { SubsystemRow } from './rows'
import StageBox from './StageBox.vue'
import StageChance from './StageChance.vue'
import { useTiles } from './tiles'

const props = defineProps<{
  row: SubsystemRow
  /** Given for a subsystem with standby. */
  roles?: Roles
  joined: boolean
  /** The name has a line of its own, above the tiles. */
  headed: boolean
  activeStop?: number
}>()
const emit = defineEmits<{ enter: [stop: number]; tap: [componentId: string] }>()
const { system } = useDrawn()
const chooseDuty = useDutyChoice()
const format = useFormat()
const tilesOf = useTiles()

const subsystem = computed(() => props.row.subsystem)
const ids = computed(() => subsystem.value.components.map(({ id }) => id))
const stopped = computed(() => !runs(subsystem.value, ({ id }) => !own(system.value.condition, id)?.failed))

const tiles = computed(() => {
  const tileOf = tilesOf(props.row.stage.index)
  return props.row.components.map((component) => ({ id: component.id, tile: tileOf(component) }))
})

const STANDINGS = { running: 'Duty', waiting: 'Standby', stopped: 'Down', failed: 'Down' } as const

const asStop = (at: number): { tabindex: number; onFocus: () => void } => ({
  tabindex: at === props.activeStop ? 0 : -1,
  onFocus: () => emit('enter', at),
})
</script>

<template>
  <StageBox :row="row" :joined="joined" :stopped="stopped">
    <div class="block" :class="{ headed }">
      <div class="label">
        <template v-if="row.opens">
          <h3 class="truncate" :title="subsystem.name">{{ subsystem.name }}</h3>
          <p class="muted note">
            needs {{ format.number(subsystem.needed) }} of {{ format.number(subsystem.components.length) }}
          </p>
          <p v-if="stopped" class="note alarm"><OctagonAlert :size="13" /><strong>Stopped</strong></p>
          <StageChance v-else class="note" :stage="row.stage" />
        </template>
      </div>
      <div v-if="roles" class="tiles">
        <div v-for="({ id, tile }, at) in tiles" :key="id" class="unit">
          <DutyButton
            v-bind="asStop(2 * at)"
            :name="componentLabel(tile.tag, subsystem.name)"
            :standing="STANDINGS[roles.now.get(id) ?? 'failed']"
            :stands-in="roles.usual.get(id) === 'waiting'"
            @choose="chooseDuty(componentLabel(tile.tag, subsystem.name), id, ids, roles)"
          />
          <ComponentTile
            v-bind="{ ...tile, ...asStop(2 * at + 1) }"
            :place="roles.now.get(id) === 'waiting' ? ['on standby'] : []"
            @click="emit('tap', id)"
          />
        </div>
      </div>
      <div v-else class="tiles">
        <ComponentTile
          v-for="({ id, tile }, at) in tiles"
          :key="id"
          v-bind="{ ...tile, ...asStop(at) }"
          @click="emit('tap', id)"
        />
      </div>
    </div>
  </StageBox>
</template>

<style scoped>
.block {
  display: grid;
  grid-template-columns: var(--label) minmax(0, 1fr);
  gap: var(--space-1);
  padding: 0 2px 2px 10px;
}
.alarm {
  color: var(--danger);
}
/* Its height is a tile's, so that a change of state never moves the tiles below. */
.label {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: center;
  height: var(--target);
}
h3 {
  font-size: var(--text-sm);
  line-height: 16px;
}
.headed {
  grid-template-columns: minmax(0, 1fr);
  padding-left: 2px;
}
.headed .label {
  display: flex;
  align-items: baseline;
  gap: var(--space-3);
  height: auto;
  padding: 2px var(--space-2) 0;
}
.headed h3 {
  flex: 1;
}
.headed .note:last-child {
  min-width: 110px;
  text-align: right;
}
.note {
  font-size: var(--text-xs);
  letter-spacing: -0.02em;
  line-height: 14px;
  white-space: nowrap;
}
.note svg {
  vertical-align: -2px;
  margin-right: 3px;
}
.tiles {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(max(var(--tile), 15%), 100%), 1fr));
  gap: var(--space-1);
}
.unit {
  display: grid;
  grid-column: span 2;
  grid-template-columns: 88px minmax(0, 1fr);
  gap: 2px;
  padding-right: var(--space-2);
}
</style>
