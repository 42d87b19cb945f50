import { renameCrew, renamePart, removeTask } from '@renderer/setup/carry-through'
import { cellsOf, hasMore } from '@renderer/setup/cells'
import { duplicateOf } from '@renderer/setup/draft'
import { createEditor } from '@renderer/setup/editor-state'
import { offersFor } from '@renderer/setup/hours-offers'
import { pasteBlock } from '@renderer/setup/paste'
import { shortagesOf } from '@renderer/setup/staffing'
import { pasteTasks } from '@renderer/setup/tasks/cells'
import { blankTask } from '@renderer/setup/tasks/task-draft'
import { blockOf } from '@renderer/ui/pasted-cells'
import { systemOf } from '@main/service/systems/from-scenario'
import { scenarioSchema } from '@shared/model/scenario'
import { setupSchema } from '@shared/model/system'
import { describe, expect, test } from 'vitest'
import { computed } from 'vue'
import { header } from '../support/header'

const { setup } = systemOf(scenarioSchema.parse(header))
Object.assign(setup.tasks![1], { every: { hours: 1250.5 }, lastDone: { at: '2025-03-04T14:30' } })
Object.assign(setup.tasks![2], { every: { days: 365 }, lastDone: { at: '2025-03-04T00:00', hoursAgo: 0 } })

function opened(locale = 'en-GB') {
  const spelling = computed(() => ({ locale, usageUnit: 'h' }))
  const editor = createEditor(spelling, { offerUndo() {}, withdrawUndo() {} }, setup)
  const draft = editor.draft.value
  const [pumps] = draft.subsystems
  return {
    editor,
    draft,
    pumps,
    replace: pumps.actions[0],
    /** As the service would take it. */
    saved: () => setupSchema.parse(editor.read()?.setup),
    taskFaults: () => draft.tasks.map((task) => Object.fromEntries(editor.faultsOfTask(task))),
  }
}

describe('nothing is lost', () => {
  test.each(['en-GB', 'en-US', 'de-DE', 'sv-SE', 'ar-EG'])('by opening and saving in %s', (locale) => {
    const { editor, saved } = opened(locale)
    expect(saved()).toEqual(setup)
    expect(editor.dirty.value).toBe(false)
  })

  test('by duplicating a row, pasting over it, or emptying the cells of an action', () => {
    const { draft, pumps, saved } = opened()
    draft.subsystems.push(duplicateOf(pumps, new Set(['Pumps'])))
    pasteBlock(draft.subsystems, 0, 'replace-cost', blockOf('950\t5\n900\t4')!)
    for (const cell of cellsOf(pumps)) if (cell.key.startsWith('replace')) cell.set(pumps, '')
    const [emptied, copy] = saved().subsystems
    const { needs, actions } = setup.subsystems[0]
    expect(emptied.actions).toEqual([{ ...actions[0], cost: 0, time: 0, part: undefined }])
    expect([copy.needs, copy.actions, hasMore(pumps)]).toEqual([needs, actions, true])
  })

  test('and an empty row is no task', () => {
    const { draft, editor, saved } = opened()
    draft.tasks.push(blankTask())
    expect([saved(), editor.dirty.value]).toEqual([setup, false])
  })
})

describe('a change carries through', () => {
  test('when two tasks swap their names', () => {
    const { draft, saved } = opened()
    draft.tasks[0].name = 'Drain'
    draft.tasks[1].name = 'Isolate'
    expect(saved()).toMatchObject({
      tasks: [{ id: 't1', name: 'Drain' }, { id: 't2', needs: ['Drain'] }, { needs: ['Isolate'] }],
      subsystems: [{ needs: ['Drain'], actions: [{ needs: ['Isolate'] }] }],
    })
  })

  test('when a task is removed: what needed it still needs what it did', () => {
    const { draft, saved } = opened()
    const undo = removeTask(draft, draft.tasks[1])
    expect(saved()).toMatchObject({
      tasks: [{ name: 'Isolate' }, { id: 't3', needs: ['Isolate'] }],
      subsystems: [{ actions: [{ needs: ['Isolate'] }] }],
    })
    undo()
    expect(saved()).toEqual(setup)
    for (const task of [...draft.tasks]) removeTask(draft, task)
    expect(JSON.stringify(saved())).not.toMatch(/needs|tasks/)
  })

  test('when a crew is renamed, joins another or is removed', () => {
    const { draft, editor, saved } = opened()
    expect(editor.crews.value).toEqual(['Mechanical', 'Riggers', 'Electrical', 'main'])
    const undos = [
      renameCrew(draft, 'Mechanical', 'Fitters'),
      renameCrew(draft, 'main', 'Fitters', true),
      renameCrew(draft, 'Riggers'),
      renameCrew(draft, 'Electrical'),
    ]
    const { subsystems, tasks, crews } = saved()
    expect(tasks!.map(({ crew }) => crew)).toEqual(['main', 'Fitters', 'Fitters'])
    expect([subsystems[0].crew, subsystems[0].components[1].actions![0].crew]).toEqual(['Fitters', undefined])
    expect(crews).toEqual({ Fitters: { people: 2 } })
    for (const undo of undos.reverse()) undo()
    expect(saved()).toEqual(setup)
  })

  test('when a part is renamed, joins another or is removed', () => {
    const { draft, editor, saved } = opened()
    draft.stock.set('Seal', '3')
    renamePart(draft, 'Seal', 'Seal kit')
    renamePart(draft, 'Sling', 'Seal kit', true)
    renamePart(draft, 'Shim')
    const [{ actions, components }] = saved().subsystems
    expect([actions[0].part, actions[0].parts]).toEqual(['Seal kit', { Gasket: 2 }])
    expect(components[1].actions![0].parts).toEqual({ 'Seal kit': 2 })
    expect(Object.fromEntries(editor.read()!.stock)).toEqual({ 'Seal kit': 3, Gasket: 0 })
  })
})

describe('faults are filed at their fields', () => {
  test('a circle of needs', () => {
    const { draft, editor, taskFaults } = opened()
    draft.tasks[0].needs = ['t3']
    expect(taskFaults()).toEqual([
      { needs: expect.stringContaining('"Isolate" needs "Inspect the vessel", which needs "Drain", which') },
      {},
      {},
    ])
    expect(editor.read()).toBeUndefined()
  })

  test('a name that is taken or missing, and not in the subsystem that needs it', () => {
    const { draft, editor, pumps, taskFaults } = opened()
    draft.tasks[1].name = ' Isolate'
    expect(taskFaults()).toEqual([{}, { name: 'two tasks are called "Isolate"' }, {}])
    draft.tasks[1] = { ...blankTask(), id: 't2' }
    expect(taskFaults()).toEqual([{}, { name: 'is missing' }, {}])
    expect([editor.faultsOf(pumps).size, editor.read()]).toEqual([0, undefined])
  })

  test('an unknown task in pasted rows, which may need a later row', () => {
    const { draft, saved, taskFaults } = opened()
    draft.tasks.push(blankTask())
    const text =
      'Lift\tRiggers\t2\t£150\t0:45\t\tScaffold, north; Isolate\tspare\nScaffold, north\t\t\t\t3\t2\tdrain'
    const { spilt, undo } = pasteTasks(draft.tasks, 3, 'name', blockOf(text)!)
    expect(taskFaults().slice(3)).toEqual([{}, { needs: 'unknown task "drain": did you mean "Drain"?' }])
    draft.tasks[4].unknownNeeds = []
    expect([saved().tasks![3], spilt]).toMatchObject([
      { crew: 'Riggers', people: 2, cost: 150, time: 0.75, needs: ['Scaffold, north', 'Isolate'] },
      1,
    ])
    undo()
    expect(saved()).toEqual(setup)
  })

  test('figures and dates that make no sense', () => {
    const { draft, editor, pumps, replace, taskFaults } = opened()
    Object.assign(draft.tasks[0], { people: '0', timeSpread: '0.3', every: { hours: '', days: '0' } })
    draft.tasks[1].lastDone.at = '31/02/2025'
    draft.tasks[2].lastDone.at = '01/02/2099'
    expect(taskFaults()).toEqual([
      {
        people: 'must be at least 1, not 0',
        timeSpread: 'must be a percentage, such as 30',
        'every.days': 'must be more than 0, not 0',
      },
      { 'lastDone.at': 'must be a date such as 24/03/2026' },
      { 'lastDone.at': 'must not be in the future' },
    ])
    replace.timeSpread = '400'
    replace.parts = [
      { name: '', quantity: '2' },
      { name: 'Gasket', quantity: '-1' },
    ]
    expect(Object.fromEntries(editor.faultsOf(pumps))).toEqual({
      'actions.0.timeSpread': 'must be between 0 and 300 %',
      'actions.0.parts.0.name': 'is missing',
      'actions.0.parts.1.quantity': 'must be at least 0, not -1',
    })
  })
})

test('work that takes more people than its crew has is named, crew by crew', () => {
  const { draft, editor, pumps } = opened()
  const short = () =>
    shortagesOf(editor.teams.value, editor.sizeOfCrew).map(({ crew, wanted, teams }) => [
      crew,
      wanted,
      ...teams.map(({ name }) => name),
    ])
  expect(short()).toEqual([])
  draft.crews.clear()
  draft.tasks[2].people = '3'
  Object.assign(draft.tasks[1], { people: '4', time: '0' })
  pumps.components[1].actions![0].people = '2'
  expect(short()).toEqual([
    ['Mechanical', 3, '“Replace” in Pumps', '“Inspect the vessel”'],
    ['Riggers', 2, '“Repair” in Pumps P-1B'],
  ])
})

test('suggested hours find an action that has moved and been renamed since it was saved', () => {
  const { draft, editor, pumps, replace, saved } = opened('de-DE')
  const evidence = { timed: 5, orders: 5, range: [3, 7] as [number, number], asPlanned: 0, formerNames: [] }
  const offers = () =>
    offersFor(
      draft,
      [
        { ...evidence, work: { ownerId: 's1', action: 0 }, hours: 4.6, spread: 0.3 },
        { ...evidence, work: { taskId: 't1', closing: false }, hours: 1, spread: 0.25 },
        { ...evidence, work: { taskId: 't1', closing: true }, hours: 0.8 },
      ],
      editor.spelling.value,
    )
  pumps.actions.unshift({ ...replace, name: 'reseal', savedAt: undefined })
  replace.name = 'swap'
  expect(offers()).toMatchObject([
    { name: '“Swap” in Pumps', inUse: { hours: 4, spread: 0 } },
    { name: 'Closing “Isolate”', inUse: { hours: 0.5, spread: 0.2 } },
  ])
  const [undo] = offers().map((offer) => offer.accept())
  expect(offers()).toEqual([])
  expect(saved().subsystems[0].actions).toMatchObject([{ time: 4 }, { time: 4.6, timeSpread: 0.3 }])
  expect(saved().tasks![0]).toEqual({ ...setup.tasks![0], closeTime: 0.8 })
  undo()
  expect(saved().subsystems[0].actions[1]).toMatchObject({ time: 4, timeSpread: 0 })
})
