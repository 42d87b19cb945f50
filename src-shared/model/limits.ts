/** The sizes that the app promises to handle. Past them it refuses at once. */
export const MAX = {
  subsystems: 20_000,
  componentsPerSubsystem: 1_000,
  components: 500_000,
  actions: 16,
  people: 100,
  nameLength: 200,
  noteLength: 4_000,
  amount: 1e15,
  logRows: 200_000,
  fileBytes: 64 * 1024 * 1024,
} as const
