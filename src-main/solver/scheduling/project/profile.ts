/** How many of a crew are free over time: `free[i]` from `times[i]` until the next time. */
export class Profile {
  private readonly times: Float64Array
  private readonly free: Int32Array
  private size = 1

  constructor(
    readonly people: number,
    readonly mostBookings: number,
  ) {
    this.times = new Float64Array(2 * mostBookings + 1)
    this.free = new Int32Array(2 * mostBookings + 1)
    this.clear()
  }

  clear(): void {
    this.size = 1
    this.free[0] = this.people
  }

  copyFrom({ times, free, size }: Profile): void {
    for (let i = 0; i < size; i++) {
      this.times[i] = times[i]
      this.free[i] = free[i]
    }
    this.size = size
  }

  /** The first time from `ready` on at which so many are free for so long. */
  earliest(ready: number, length: number, people: number): number {
    const { times, free, size } = this
    let start = ready
    for (let i = 0; i + 1 < size && times[i] < start + length; i++)
      if (free[i] < people && times[i + 1] > start) start = times[i + 1]
    return start
  }

  book(start: number, end: number, people: number): void {
    const first = this.splitAt(start, 0)
    const last = this.splitAt(end, first)
    for (let i = first; i < last; i++) this.free[i] -= people
  }

  /** The person-hours that are free between two times. */
  roomIn(from: number, until: number): number {
    const { times, free, size } = this
    let room = 0
    for (let i = size - 1, end = until; i >= 0 && end > from; i--) {
      if (times[i] >= end) continue
      room += free[i] * (end - Math.max(from, times[i]))
      end = times[i]
    }
    return room
  }

  private splitAt(time: number, from: number): number {
    const { times, free } = this
    let at = from
    while (at < this.size && times[at] < time) at++
    if (at < this.size && times[at] === time) return at
    for (let i = this.size++; i >= at; i--) {
      times[i] = times[i - 1]
      free[i] = free[i - 1]
    }
    times[at] = time
    return at
  }
}
