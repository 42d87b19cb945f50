import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { runCommand } from '@main/hosts/cli/command'
import { tempFolder } from '../support/service'

function fit(table: string, ...options: string[]) {
  const file = join(tempFolder(), 'lives.csv')
  writeFileSync(file, table)
  return runCommand(['fit', file, '--locale', 'en-GB', ...options])
}

describe('turnaround fit', () => {
  const table = 'km,failed,count,entry\n1850,1,1,0\n2900,1,1,0\n3400,1,2,0\n4000,0,6,0\n5200,1,1,1500\n'

  it('gives both laws as JSON, with survivors censored and late entry allowed for', async () => {
    const { out, exit } = await fit(table, '--json')
    // The Weibull figures are those of SciPy's Nelder-Mead search on the same likelihood.
    expect([exit, JSON.parse(out)]).toMatchObject([
      0,
      {
        weibull: {
          shape: expect.closeTo(3.69648199, 5),
          scale: expect.closeTo(4834.11962, 2),
          logLikelihood: expect.closeTo(-46.5494186, 6),
          intervals: { shape: { length: 2 }, scale: { length: 2 } },
        },
        exponential: { mtbf: (1850 + 2900 + 2 * 3400 + 6 * 4000 + 3700) / 5 },
        failures: 5,
        components: 11,
      },
    ])
  })

  it('prints the evidence and the intervals in the table’s own unit', async () => {
    const { out } = await fit(table)
    expect(out).toContain('5 failures among 11 components, in 39,250 km of running.')
    expect(out).toMatch(/MTBF +7,850 km +[\d,]+ km to [\d,]+ km/)
  })

  it('gives a bound in place of a fit when nothing failed', async () => {
    const survivors = 'time,failed,count\n1000,0,3\n'
    expect(JSON.parse((await fit(survivors, '--json')).out)).toMatchObject({
      weibull: null,
      exponential: null,
      atLeast: { mtbf: expect.closeTo(3000 / -Math.log(0.05), 6) },
    })
    expect((await fit(survivors)).out).toContain('With 95 % confidence: MTBF at least 1,001 h.')
  })

  it.each([
    ['time,failed\n10,1\n-4,0\n', /row 3.*time/i],
    ['time,failed\n10,1\n20,perhaps\n', /row 3.*failed/i],
    ['time,failed,entry\n10,1,30\n', /row 2.*entry/i],
  ])('names the place of a fault in %j', async (bad, place) => {
    expect(await fit(bad)).toEqual({ exit: 2, out: '', err: expect.stringMatching(place) })
  })
})
