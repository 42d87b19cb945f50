import { expect, test } from 'vitest'
import { kindOf, namesAfter } from '@renderer/systems/grouping/proposed-names'

test.each([
  ['Truck 1', ['Truck 2', 'Truck 4'], 'Truck'],
  ['Haul truck', ['Haul truck 2', 'Haul truck 3'], 'Haul truck'],
  ['Line B', ['Line C', 'Line D'], 'Line'],
  ['Truck HT-09', ['Truck HT-10', 'Truck HT-11'], 'Truck'],
  ['T-04', ['T-05', 'T-06'], 'T-04'],
])('names go on from %s, past those that are taken', (name, next, kind) => {
  expect(namesAfter(name, 2, new Set(['Truck 3']))).toEqual(next)
  expect(kindOf(name)).toBe(kind)
})
