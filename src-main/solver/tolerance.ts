import { TIE } from '@shared/model/tolerance'

export { TIE }

/** A reliability floor holds within this, which is also its tolerance in the logarithm. */
const FLOOR = 1e-12

/** Just inside the tolerance, so that a sum taken in another order still meets it. */
const INSIDE = 0.99

/** The largest figure that equals this one, or meets it as a limit. */
export const upTo = (figure: number): number => figure + INSIDE * TIE * Math.abs(figure)

export const differ = (a: number, b: number): boolean => a > upTo(b) || b > upTo(a)

/** The largest figure that is truly less than this one. Figures are never negative, so nothing is below 0. */
export const below = (figure: number): number => (figure > 0 ? figure * (1 - TIE) : -1)

/** The most risk (minus the logarithm of reliability) that a reliability floor allows. */
export const riskAllowedBy = (floor: number): number => -Math.log(floor) + INSIDE * FLOOR

/** How far a figure may be from the best possible, as a share of the figure. */
export const gapBetween = (figure: number, bound: number): number =>
  figure > 0 ? Math.min(1, Math.max(0, (figure - bound) / figure)) : 0
