import type { Random } from './random'

const NUMBERS = [0, -0, 1, -1, 2, 3, 0.5, 1 - 1e-16, 1e-9, 5e-324, 100, 1000, 1e9, 1e15, 2 ** 53 - 1, 1e308]
const NOT_FINITE = [Infinity, -Infinity, NaN]
const TEXTS = [
  ...['', ' ', '\0', '\ud800', '__proto__', 'constructor', 'toString', '=1+1', '<b>', `'; --`, '%', '../x'],
  ...['泵', 'x'.repeat(200), 'x'.repeat(5000), '0000-01-01T00:00', '9999-12-31T23:59', '2026-02-30T12:00'],
]
const OTHERS = [null, true, false, [], {}, [[]], [null], { length: 1e9 }]

type Container = Record<string, unknown>

/** Every member of every list and object in `holder`, as its container and its key. */
function slotsIn(holder: Container): [Container, string][] {
  return Object.entries(holder).flatMap(([key, value]): [Container, string][] => [
    [holder, key],
    ...(typeof value === 'object' && value !== null ? slotsIn(value as Container) : []),
  ])
}

function mangledFile(base64: string, random: Random): string {
  const bytes = Buffer.from(base64, 'base64')
  const at = random.int(0, bytes.length)
  if (random.chance(0.3)) return bytes.subarray(0, at).toString('base64')
  const put = Buffer.from(String(random.pick([...NUMBERS, ...TEXTS, '"', ';', '\n'])))
  return Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + random.int(0, 3))]).toString('base64')
}

/** Mostly a value of the same type, since those get past the schema and reach the code behind it. */
function another(value: unknown, key: string, neighbours: unknown[], random: Random): unknown {
  if (random.chance(0.15))
    return structuredClone(random.pick([...OTHERS, ...NOT_FINITE, ...NUMBERS, ...TEXTS]))
  if (typeof value === 'number') return random.pick(NUMBERS)
  if (typeof value === 'boolean') return !value
  if (typeof value === 'string' && key === 'base64') return mangledFile(value, random)
  if (typeof value === 'string')
    return random.pick(random.chance(0.5) ? TEXTS : neighbours.filter((other) => typeof other === 'string'))
  if (Array.isArray(value))
    return random.pick([[], value.slice(1), value.toReversed(), [...value, ...structuredClone(value)]])
  return { ...(value as object), [random.pick(TEXTS)]: structuredClone(random.pick(neighbours)) }
}

/** A copy of `input` with one to three of its values, at any depth, changed or taken out. */
export function mangled(input: unknown, random: Random): unknown {
  const holder: Container = { input: structuredClone(input) }
  for (let changes = random.pick([1, 1, 2, 3]); changes > 0 && 'input' in holder; changes--) {
    const slots = slotsIn(holder)
    const [container, key] = random.pick(slots)
    const neighbours = slots.map(([other, name]) => other[name])
    if (random.chance(0.1)) Reflect.deleteProperty(container, key)
    else container[key] = another(container[key], key, neighbours, random)
  }
  return holder.input
}
