import type { Chance } from './life'

/** The chance that at least `needed` of these independent components last. */
export function atLeast(needed: number, chances: readonly Chance[]): Chance {
  // exactly[j] is the chance that j have lasted so far; the last entry gathers "needed or more".
  const exactly = new Array<number>(needed + 1).fill(0)
  exactly[0] = 1
  for (const { up, down } of chances) {
    exactly[needed] += exactly[needed - 1] * up
    for (let j = needed - 1; j > 0; j--) exactly[j] = exactly[j] * down + exactly[j - 1] * up
    exactly[0] *= down
  }
  let down = 0
  for (let j = 0; j < needed; j++) down += exactly[j]
  // Hundreds of small risks multiply to less than a double can hold, which must not read as certainty.
  if (down === 0 && chances.filter((chance) => chance.down === 0).length < needed) down = Number.MIN_VALUE
  return { up: down < 0.5 ? 1 - down : exactly[needed], down }
}
