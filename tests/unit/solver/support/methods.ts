import { METHODS } from '@main/solver/machines/methods'
import { onTestFinished } from 'vitest'

const USUAL = { ...METHODS }

/** For the rest of the test, fleets are solved with these settings in place of the usual ones. */
export function withMethods(changes: Partial<typeof METHODS>) {
  Object.assign(METHODS, USUAL, changes)
  onTestFinished(() => void Object.assign(METHODS, USUAL))
}
