import { joinFleet } from '@shared/fleets/joining'
import { fleetFileSchema } from '@shared/model/fleet-file'
import { withMachineTerms } from '@shared/planning/break-changes'
import { expect, test } from 'vitest'
import { answered } from '../support/answering'
import { idOf, onFleet } from '../support/quarry'
import { testService } from '../support/service'
import { yard } from '../support/yard'

const [MONDAY, FRIDAY] = ['2026-03-02T06:00', '2026-03-06T06:00']

/** Three loaders with nothing failed, unless `file` says otherwise. */
async function loaders(
  file = { ...yard, systems: [1, 2, 3].map((n) => ({ ...yard.systems[0], name: `Loader ${n}` })) },
) {
  const app = testService()
  const { id, machines } = await app.call('fleets.fromScenario', {
    scenario: joinFleet(fleetFileSchema.parse(file)),
  })
  const fleet = onFleet(app, id)
  /** By the loader's number: what its mission has besides the usual. */
  const shift = (at: string, ran: Record<number, object>) => ({
    fleetId: id,
    missions: Object.entries(ran).map(([number, own]) => ({
      systemId: machines[Number(number) - 1].id,
      mission: { kind: 'mission', at, length: 40, failures: [], ...own },
    })),
  })
  const log = (at: string, ran: Record<number, object>, reply = {}) =>
    answered(app.call, 'log.recordShift', shift(at, ran), reply)
  const ages = async () =>
    (await fleet.get()).machines.map(({ condition }) => Object.values(condition)[1].age)
  return { ...fleet, machines, shift, log, ages }
}

test('ages those that went out by their own lengths, with their chances, and one undo takes it all back', async () => {
  const { id, call, machines, log, ages } = await loaders()
  const pump = idOf(machines[2], '1')
  const { fleet, undo } = await log(MONDAY, { 1: {}, 3: { length: 25, failures: [{ componentId: pump }] } })
  expect(await ages()).toEqual([40, 0, 25])
  expect(fleet.machines.map(({ lastMission }) => lastMission?.predicted)).toEqual([
    expect.closeTo(0.96),
    undefined,
    expect.closeTo(1 - (1 - 0.8 ** (25 / 40)) ** 2),
  ])
  expect(fleet.machines[2].condition[pump].failed).toBe(true)

  const undone = await call('log.undoShift', { fleetId: id, undo })
  expect(undone.machines.map(({ condition }) => condition)).toEqual(
    machines.map(({ condition }) => condition),
  )
})

test('starts the next break, unless it is logged behind a later shift', async () => {
  const { machines, log, edit } = await loaders()
  const hold = () => edit(withMachineTerms('Loader 2', { hold: true }))
  const isHeld = ({ fleet }) => !!fleet.break.fleet.terms[machines[1].id].hold
  await hold()
  expect(isHeld(await log(FRIDAY, { 1: {} }))).toBe(false)
  await hold()
  expect(isHeld(await log(MONDAY, { 3: {} }))).toBe(true)
  expect(isHeld(await log(FRIDAY, { 3: {} })), 'a forgotten machine').toBe(true)
})

test('asks about the dates once for all, and stores nothing until it has the answer', async () => {
  const { call, shift, log, ages } = await loaders()
  const all = { 1: {}, 2: {}, 3: {} }
  await log(MONDAY, all)
  expect(await call('log.recordShift', shift('2026-03-02T14:00', all) as never)).toHaveProperty('question')
  expect(await ages()).toEqual([40, 40, 40])
  const { asked } = await log('2026-03-02T14:00', all, { overlap: 'keep' })
  expect(asked.map(({ title }) => title)).toEqual(['Loader 1: This mission overlaps the one before'])
  expect(await ages()).toEqual([80, 80, 80])
})

test('asks each machine its own questions, though their components have the same ids', async () => {
  const { call, machines, log } = await loaders()
  const componentId = idOf(machines[0], '1')
  expect(idOf(machines[1], '1')).toBe(componentId)
  for (const { id } of machines)
    await call('log.setFailed', { systemId: id, componentId, failed: true, at: FRIDAY })
  const failed = { failures: [{ componentId }] }
  const { asked } = await log(MONDAY, { 1: failed, 2: failed }, () => 'same')
  expect(asked.map(({ title }) => title.split(':')[0])).toEqual(['Loader 1', 'Loader 2'])
})

test('asks once whether orders that were closed together came first', async () => {
  const { log, issue, closeOut } = await loaders({ ...yard, stock: { Pump: 2 } })
  await issue()
  await closeOut({ at: '2026-03-05T18:00' })
  const { asked, fleet } = await log(FRIDAY, { 2: {}, 3: {} }, { 'order-or-mission': 'before' })
  expect(asked).toHaveLength(1)
  expect(fleet.machines[2].lastMission).toMatchObject({
    startedAt: '2026-03-05T18:00',
    predicted: expect.closeTo(0.8),
  })
})

test('names the machine that it refuses, and logs none', async () => {
  const { call, refusal, machines, shift, ages } = await loaders()
  const tooLate = { failures: [{ componentId: idOf(machines[1], '1'), after: 41 }] }
  expect((await refusal('log.recordShift', shift(MONDAY, { 1: {}, 2: tooLate }))).message).toMatch(
    /^Loader 2: /,
  )

  const { fleetId, missions } = shift(MONDAY, { 1: {} })
  const withAlso = async (systemId: number) =>
    (await refusal('log.recordShift', { fleetId, missions: [...missions, { ...missions[0], systemId }] }))
      .message
  expect(await withAlso(machines[0].id)).toBe('Loader 1 is in the shift twice.')
  expect(await withAlso((await call('systems.copy', { id: machines[0].id })).id)).toContain(
    'is not one of the machines of Yard',
  )
  expect(await ages()).toEqual([0, 0, 0])
})
