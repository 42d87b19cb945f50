import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { openMemory } from '@main/hosts/desktop/memory'
import { placeWindow } from '@main/hosts/desktop/placement'
import { tempFolder } from '../support/service'

const laptop = { x: 0, y: 0, width: 1366, height: 728 }
const monitor = { x: -1920, y: 0, width: 1920, height: 1080 }
const onMonitor = { x: -1800, y: 50, width: 1200, height: 900 }

test.each([
  ['fills a small screen at first', undefined, [laptop], laptop],
  ['sits amid a large one', undefined, [monitor], { x: -1643, y: 140, width: 1366, height: 800 }],
  ['returns to where it was', onMonitor, [laptop, monitor], onMonitor],
  ['leaves a screen that is gone', onMonitor, [laptop], { x: 83, y: 0, width: 1200, height: 728 }],
  [
    'comes wholly back on screen',
    { x: 1000, y: -40, width: 800, height: 600 },
    [laptop],
    { x: 566, y: 0, width: 800, height: 600 },
  ],
])('the window %s', (_, last, screens, placed) => {
  expect(placeWindow(last, screens)).toEqual(placed)
})

test('a damaged or unwritable memory does not stop the window', () => {
  const file = join(tempFolder(), 'window.json')
  writeFileSync(file, '{"zoom": 0.0')
  openMemory(file).keep({ maximized: true })
  expect(openMemory(file).now).toEqual({ maximized: true, zoom: 1 })

  const homeless = openMemory(join(file, 'inside-a-file'))
  homeless.keep({ zoom: 2 })
  expect(homeless.now.zoom).toBe(2)
})
