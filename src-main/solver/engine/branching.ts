// One job far larger than the rest, half taken by the relaxation, leaves a gap that no small core can cover.
// Splitting the problem on that job closes most of it.
import { restrict, type Domain } from './problem'
import { narrowed, type Relaxation } from './relaxation'

interface Split {
  line: number
  /** Slots whose priced use is above this are the heavy ones. */
  threshold: number
  /** How many copies take a heavy slot in the relaxation: a fraction. */
  heavyCopies: number
  weight: number
}

function weightiestSplit({ model, blend, priced }: Relaxation): Split | undefined {
  let best: Split | undefined
  for (let line = 0; line < model.lines; line++) {
    if (blend.every(({ choice }) => choice.slots[line] === blend[0].choice.slots[line])) continue
    const uses = blend.map(({ choice }) => priced[choice.slots[line]] - model.value[choice.slots[line]])
    const rising = uses.slice().sort((a, b) => a - b)
    for (let i = 1; i < rising.length; i++) {
      const threshold = (rising[i - 1] + rising[i]) / 2
      const heavyCopies =
        model.copies[line] *
        blend.reduce((sum, { weight }, j) => (uses[j] > threshold ? sum + weight : sum), 0)
      const fraction = Math.abs(heavyCopies - Math.round(heavyCopies))
      const weight = fraction > 1e-6 ? (rising[i] - rising[i - 1]) * Math.sqrt(fraction) : 0
      if (weight > (best?.weight ?? 0)) best = { line, threshold, heavyCopies, weight }
    }
  }
  return best
}

/** Two domains that between them hold all picks up to `highest` (as far as twins differ), but not the fractional optimum. */
export function branches(
  relaxation: Relaxation,
  highest: number,
): { domains: Domain[]; amongTwins: boolean } | undefined {
  const split = weightiestSplit(relaxation)
  if (!split) return undefined
  const { model, priced } = relaxation
  const { line, threshold, heavyCopies } = split
  const domain = narrowed(relaxation, highest)

  const forcing = (copies: number, heavy: boolean): Domain => {
    const barred = new Set<number>()
    for (let i = 0, group = model.leader[line]; i < copies; i++, group = model.nextTwin[group]) {
      for (
        let slot = model.start[line], place = model.domain.start[group];
        slot < model.start[line + 1];
        slot++, place++
      ) {
        if (priced[slot] - model.value[slot] > threshold !== heavy) barred.add(model.domain.options[place])
      }
    }
    return restrict(domain, (option) => !barred.has(option))
  }
  return {
    domains: [
      forcing(Math.ceil(heavyCopies), true),
      forcing(model.copies[line] - Math.floor(heavyCopies), false),
    ],
    amongTwins: model.copies[line] > 1,
  }
}
