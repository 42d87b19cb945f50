// Slips of hand-written and converted files that can mean only one thing. Anything else is left for the schema to name.

const KEYWORD_FIELDS = new Set(['format', 'study', 'kind', 'on', 'method', 'rule'])
const TEXT_FIELDS = new Set([
  '$schema',
  'name',
  'names',
  'tag',
  'part',
  'crew',
  'subsystem',
  'component',
  'action',
  'order',
  'type',
  'needs',
  'instructions',
])

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i
/** "1.250" is over a thousand in much of Europe. */
const IN_DOUBT = /^[1-9]\d{0,2}\.\d{3}$/

function mendedValue(value: unknown, field: string): unknown {
  if (TEXT_FIELDS.has(field)) return Number.isSafeInteger(value) ? String(value) : value
  if (typeof value !== 'string') return value
  const plain = value.normalize('NFKC').trim().toLowerCase()
  if (KEYWORD_FIELDS.has(field)) return plain
  if (plain === 'true' || plain === 'false') return plain === 'true'
  return NUMBER.test(plain) && !IN_DOUBT.test(plain) ? Number(plain) : value
}

/** Reads `"Repair"` as `"repair"`, `"cost": "120"` as 120 and `"tag": 7` as "7". It changes the JSON in place. */
export function mendSlips(json: unknown, field = ''): unknown {
  if (typeof json !== 'object' || json === null) return mendedValue(json, field)
  const members = json as Record<string, unknown>
  // A list's entries are of its own field, and the stock's keys are the names of parts, not fields.
  const inherits = Array.isArray(json) || field === 'stock'
  for (const key of Object.keys(members)) members[key] = mendSlips(members[key], inherits ? field : key)
  return json
}
