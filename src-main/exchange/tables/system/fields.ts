// The columns of a system's table.
import * as z from 'zod'
import { crewSchema, missionLengthSchema, overheadSchema, type Overhead } from '@shared/model/equipment'
import { amount, count, positive, probability } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import { SURVIVAL_HEADERS } from '../reader/flags'
import { numberField, type Field, type NumberField } from '../reader/headers'
import type { TableKind } from '../reader/table'
import { ACTION_COLUMNS } from './action-fields'
import { spreadField } from './spread'
import { NEEDS, OF_TASKS, TASK } from './tasks/fields'

const aboveZero = z.number().positive()
const size = z.int().min(1).max(MAX.componentsPerSubsystem)

export const SUBSYSTEM: Field = {
  label: 'Subsystem',
  names: [
    'subsystem name',
    'teilsystem',
    'baugruppe',
    'group',
    'assembly',
    'stage',
    'name',
    'equipment',
    'item',
    'component',
    'machine',
    'asset',
    'system',
    'bezeichnung',
    'description',
  ],
}
export const TAG: Field = {
  label: 'Tag',
  names: [
    'component tag',
    'tag number',
    'tag id',
    'asset tag',
    'equipment tag',
    'component',
    'component id',
    'component name',
    'kks',
    'kennzeichen',
    'komponente',
  ],
}
export const COMPONENTS = numberField('Components', 'count', size, [
  'number of components',
  'component count',
  'total components',
  'units',
  'number of units',
  'installed',
  'units installed',
  'number installed',
  'quantity installed',
  'fitted',
  'quantity',
  'count',
  'n',
  'anzahl',
  'komponenten',
])
export const NEEDED = numberField('Needed', 'count', size, [
  'required',
  'number needed',
  'number required',
  'units needed',
  'units required',
  'components needed',
  'components required',
  'quantity needed',
  'quantity required',
  'min required',
  'minimum required',
  'min needed',
  'minimum',
  'min working',
  'duty',
  'k',
  'benotigt',
  'erforderlich',
])

/** Under these, 1 could mean failed or working. */
export const UNCLEAR_HEADERS = ['status', 'state', 'condition', 'zustand']
export const FAILED = numberField('Failed', 'count', count, [
  'number failed',
  'failed units',
  'failed components',
  'failed count',
  'quantity failed',
  'is failed',
  'failure',
  'down',
  'broken',
  'faulty',
  'out of service',
  'ausgefallen',
  'defekt',
  ...SURVIVAL_HEADERS,
  ...UNCLEAR_HEADERS,
])
export const AGE = numberField('Age', 'usage', amount, [
  'current age',
  'running hours',
  'operating hours',
  'hours run',
  'run hours',
  'alter',
  'betriebsstunden',
])
export const RELIABILITY = numberField('Reliability', 'chance', probability, [
  'component reliability',
  'unit reliability',
  'mission reliability',
  'survival probability',
  'chance',
  'rel',
  'r',
  'zuverlassigkeit',
])
export const MTBF = numberField('MTBF', 'usage', aboveZero, [
  'mttf',
  'mtbf hours',
  'mean time between failures',
  'mean time to failure',
  'mean life',
])
export const SHAPE = numberField('Shape', 'number', aboveZero.max(100), [
  'weibull shape',
  'shape parameter',
  'beta',
  'weibull beta',
  'β',
])
export const SCALE = numberField('Scale', 'usage', aboveZero, [
  'weibull scale',
  'scale parameter',
  'characteristic life',
  'eta',
  'weibull eta',
  'η',
])
export const CREW: Field = {
  label: 'Crew',
  names: ['crew name', 'team', 'trade', 'craft', 'discipline', 'gewerk'],
}
export const PEOPLE = numberField('People', 'count', crewSchema.shape.people, [
  'crew size',
  'team size',
  'people in crew',
  'personen',
])
export const CREW_NAMES: Field = { label: 'Names of people', names: [] }
export const MIN_JOBS = numberField('Min jobs', 'count', count, ['minimum jobs', 'least jobs'])
export const SYSTEM: Field = { label: 'System', names: ['system name'] }
export const DESCRIPTION: Field = { label: 'System description', names: [] }
export const MISSION_LENGTH = numberField('Mission length', 'usage', missionLengthSchema, [
  'mission',
  'mission time',
  'mission duration',
  'mission hours',
])

export const TIME_SPREAD = spreadField('Time spread', ['system time spread'])

export const BLOCK: Field = {
  label: 'Block',
  names: ['block name', 'rbd block', 'redundancy group', 'redundancy block', 'parallel group', 'train group'],
}
/** Under these, a cell may as well say where a thing stands. */
export const LOOSE_TRAIN_HEADERS = ['line', 'string', 'stream', 'leg', 'branch', 'path', 'linie']
export const TRAIN: Field = {
  label: 'Train',
  names: ['train name', 'train id', 'train number', 'equipment train', 'strang', ...LOOSE_TRAIN_HEADERS],
}
export const BLOCK_NEEDED: NumberField = {
  ...numberField('Block needed', 'number', positive, [
    'block required',
    'trains needed',
    'trains required',
    'capacity needed',
    'capacity required',
    'block demand',
  ]),
  inPerCent: true,
}
export const CAPACITY: NumberField = {
  ...numberField('Capacity', 'number', positive, [
    'train capacity',
    'rated capacity',
    'capacity share',
    'throughput',
    'kapazitat',
  ]),
  inPerCent: true,
}
export const STANDBY = numberField('Standby', 'chance', probability, [
  'cold standby',
  'duty standby',
  'duty or standby',
  'standby start',
  'start chance',
  'chance of starting',
  'start probability',
])
export const DUTY_ORDER = numberField('Duty order', 'count', count, ['start order'])

export const OVERHEAD: Record<keyof Overhead, NumberField> = {
  cost: numberField('Overhead cost', 'money', amount),
  costGrowth: numberField('Overhead cost growth', 'number', overheadSchema.shape.costGrowth),
  time: numberField('Overhead time', 'hours', amount, ['overhead hours']),
  timeGrowth: numberField('Overhead time growth', 'number', overheadSchema.shape.timeGrowth),
}

export const SYSTEM_TABLE = {
  fields: [
    SUBSYSTEM,
    TAG,
    TASK,
    ...NEEDS,
    COMPONENTS,
    NEEDED,
    BLOCK,
    TRAIN,
    BLOCK_NEEDED,
    CAPACITY,
    STANDBY,
    DUTY_ORDER,
    FAILED,
    AGE,
    RELIABILITY,
    MTBF,
    SHAPE,
    SCALE,
    ...ACTION_COLUMNS.flatMap(({ fields }) => Object.values<Field>(fields)),
    CREW,
    PEOPLE,
    CREW_NAMES,
    MIN_JOBS,
    ...Object.values(OVERHEAD),
    ...OF_TASKS,
    SYSTEM,
    MISSION_LENGTH,
    TIME_SPREAD,
    DESCRIPTION,
  ],
  needs: [[SUBSYSTEM], [COMPONENTS, TAG], [RELIABILITY, MTBF, SHAPE]],
  mostRows: MAX.components,
} satisfies TableKind
