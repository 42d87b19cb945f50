// What a machine's options ask of the schedule, in the columns of `blocks/resources.ts`: for each crew, the pieces of
// work that are at least each so long, and then the ordered jobs and the tasks. Work with no more in any fits wherever
// the other does.
import type { Demands } from '../../machines/machine'
import type { Group, Store } from '../programme'

export function demandsOf(all: readonly Group[], own: readonly number[], start: Int32Array): Demands {
  const lengthsOf = new Map<string, Map<number, number>>()
  const stores = new Map<Store, number>()
  let width = 0
  for (const group of own.map((index) => all[index])) {
    group.crews.forEach((name, crew) => {
      const columns = lengthsOf.get(name) ?? new Map<number, number>()
      lengthsOf.set(name, columns)
      for (let option = 0; option < group.options.length; option++)
        for (const [length] of group.workOf(option, crew).durations)
          if (!columns.has(length)) columns.set(length, width++)
    })
    for (const store of group.parts)
      if (typeof store !== 'string' && !stores.has(store)) stores.set(store, width++)
  }
  return {
    width,
    add(index, option, row, at) {
      const [group, place] = [all[index], option - start[index]]
      group.crews.forEach((name, crew) => {
        for (const [length, count] of group.workOf(place, crew).durations)
          for (const [least, column] of lengthsOf.get(name) ?? [])
            if (length >= least) row[at + column] += count
      })
      group.parts.forEach((store, part) => {
        const column = stores.get(store)
        if (column !== undefined) row[at + column] += group.partsTaken(place, part)
      })
    },
  }
}
