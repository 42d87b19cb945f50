// Exact limits and tests for counts of failures.
import { CONFIDENCE } from '@shared/model/estimate'
import { rootFrom } from './search'

/** Adds up terms 0 to `last`, given the first and each one's ratio to the one before, all as logarithms. */
function sumOfSeries(logFirst: number, logRatio: (index: number) => number, last: number): number {
  let [logTerm, sum] = [logFirst, Math.exp(logFirst)]
  for (let index = 1; index <= last; index++) sum += Math.exp((logTerm += logRatio(index)))
  return Math.min(sum, 1)
}

/** The chance of at most `events` in `trials`, each with this `chance`. */
function binomialAtMost(events: number, trials: number, chance: number): number {
  if (events >= trials) return 1
  if (events < 0 || chance === 1) return 0
  // The shorter series: a long history has millions of trials, and few failures.
  if (events > trials / 2) return 1 - binomialAtMost(trials - events - 1, trials, 1 - chance)
  const logOdds = Math.log(chance) - Math.log1p(-chance)
  return sumOfSeries(trials * Math.log1p(-chance), (k) => logOdds + Math.log((trials - k + 1) / k), events)
}

/** The two-sided p-value of a count: twice its smaller tail. */
export function binomialTest(events: number, trials: number, chance: number): number {
  const tails = [binomialAtMost(events, trials, chance), 1 - binomialAtMost(events - 1, trials, chance)]
  return Math.min(1, 2 * Math.min(...tails))
}

/** The chance per trial at which so few events have only `tail` probability (Clopper and Pearson). */
export function highestChance(events: number, trials: number, tail: number): number {
  if (events === trials) return 1
  const chanceAt = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds))
  const start = Math.log((events || 0.1) / (trials - events))
  return chanceAt(rootFrom((logOdds) => binomialAtMost(events, trials, chanceAt(logOdds)) - tail, start, 1))
}

/** The most events that can be expected when this many were seen: the one-sided Poisson bound. */
export function mostExpected(events: number): number {
  const atMost = (logMean: number): number =>
    sumOfSeries(-Math.exp(logMean), (k) => logMean - Math.log(k), events)
  return Math.exp(rootFrom((logMean) => atMost(logMean) - (1 - CONFIDENCE), Math.log(events + 1), 1))
}
