import type { Life } from '@shared/model/equipment'
import type { LifeRow } from '@shared/model/life-data'

/** `count` components, each between the ages `from` and `to`. */
export interface Span {
  from: number
  to: number
  count: number
}

/**
 * Records in the three forms that a likelihood tells apart. A span that starts past age 0 is left truncation,
 * and one that no failure follows is right censoring.
 */
export interface Sample {
  survived: Span[]
  failedAt: { age: number; count: number }[]
  /** Failures known only to lie in a span, which the component began working. */
  failedWithin: Span[]
}

export const emptySample = (): Sample => ({ survived: [], failedAt: [], failedWithin: [] })

export const sumOf = <Item>(items: readonly Item[], term: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + term(item), 0)

export const countOf = (items: readonly { count: number }[]): number => sumOf(items, ({ count }) => count)

export const failuresIn = (sample: Sample): number => countOf(sample.failedAt) + countOf(sample.failedWithin)

/** Such a failure is infinitely likely under any shape below 1. */
export const failsAtZero = (sample: Sample): boolean => sample.failedAt.some(({ age }) => age === 0)

const lengthOf = (spans: Span[]): number => sumOf(spans, ({ from, to, count }) => count * (to - from))

export const exposureIn = (sample: Sample): number =>
  lengthOf(sample.survived) + lengthOf(sample.failedWithin) / 2

export const oldestIn = (spans: Span[]): number => spans.reduce((oldest, { to }) => Math.max(oldest, to), 0)

/** Equal spans as one, since every step of a fit goes through them all. Empty ones say nothing and are dropped. */
function merged(spans: Span[]): Span[] {
  const distinct: Span[] = []
  const sorted = spans.filter(({ from, to }) => to > from).sort((a, b) => a.from - b.from || a.to - b.to)
  for (const span of sorted) {
    const last = distinct.at(-1)
    if (last?.from === span.from && last.to === span.to) last.count += span.count
    else distinct.push({ ...span })
  }
  return distinct
}

export const tidied = ({ survived, failedAt, failedWithin }: Sample): Sample => ({
  survived: merged(survived),
  failedAt,
  failedWithin: merged(failedWithin),
})

export function sampleOfRows(allRows: LifeRow[]): Sample {
  const rows = allRows.filter(({ count }) => count > 0)
  return tidied({
    survived: rows.map(({ entry, time, count }) => ({ from: entry, to: time, count })),
    failedAt: rows.filter(({ failed }) => failed).map(({ time, count }) => ({ age: time, count })),
    failedWithin: [],
  })
}

export type Weibull = Extract<Life, { shape: number }>

/** Any life as a law of age, so that it can meet a sample. A chance of exactly 0 or 1 has no such form. */
export function asWeibull(life: Life, missionLength: number): Weibull | undefined {
  if ('shape' in life) return life
  const scale = 'mtbf' in life ? life.mtbf : missionLength / -Math.log(life.reliability)
  return scale > 0 && scale < Infinity ? { shape: 1, scale } : undefined
}
