import type { Figures } from '@shared/model/plan'

/** Figures as JSON has them. A fleet's `reliability` is only a share of its worth, and would be read as a chance. */
export function asPublished<Whole extends Figures>(figures: Whole): Omit<Whole, 'reliability'> {
  const { reliability, ...others } = figures
  return figures.finishing === undefined ? figures : others
}
