import type { Bounds } from './memory'

const FIRST_SIZE = { width: 1366, height: 800 }

const overlap = (start: number, length: number, otherStart: number, otherLength: number): number =>
  Math.max(0, Math.min(start + length, otherStart + otherLength) - Math.max(start, otherStart))

const sharedArea = (a: Bounds, b: Bounds): number =>
  overlap(a.x, a.width, b.x, b.width) * overlap(a.y, a.height, b.y, b.height)

/** Puts a window wholly on the screen that showed most of it, or amid the first screen if none did. */
export function placeWindow(last: Bounds | undefined, screens: Bounds[]): Bounds {
  const shown = (screen: Bounds): number => (last ? sharedArea(last, screen) : 0)
  const screen = screens.reduce((best, next) => (shown(next) > shown(best) ? next : best))
  const width = Math.min((last ?? FIRST_SIZE).width, screen.width)
  const height = Math.min((last ?? FIRST_SIZE).height, screen.height)
  const along = (axis: 'x' | 'y', room: number): number =>
    screen[axis] +
    (last && shown(screen) > 0
      ? Math.min(Math.max(last[axis] - screen[axis], 0), room)
      : Math.floor(room / 2))
  return { x: along('x', screen.width - width), y: along('y', screen.height - height), width, height }
}
