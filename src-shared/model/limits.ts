/** The sizes that the app promises to handle. Past them it refuses at once. */
export const MAX = {
  /** In one system, or in all machines of a fleet together. */
  subsystems: 20_000,
  machines: 1_000,
  componentsPerSubsystem: 1_000,
  components: 500_000,
  actions: 16,
  blockMembers: 1_000,
  blockDepth: 10,
  /** Of the decision diagram of one block. */
  diagramNodes: 500_000,
  /** On standby, unless all members fail at one constant rate. */
  waiting: 2,
  people: 100,
  tasks: 2_000,
  /** Kinds of part that one action takes. */
  partsPerAction: 50,
  /** A standard deviation, as a share of the mean. */
  timeSpread: 3,
  nameLength: 200,
  noteLength: 4_000,
  amount: 1e15,
  logRows: 200_000,
  studySubsystems: 1_000,
  studyMakes: 16,
  studyUnits: 100,
  /** Ways to fit out a subsystem, summed over a redundancy study. */
  studyOptions: 500_000,
  studyTargets: 200,
  jsonDepth: 32,
  jsonListLength: 100_000,
  jsonValues: 5_000_000,
  tableRows: 500_000,
  tableColumns: 500,
  tableCells: 10_000_000,
  unpackedBytes: 128 * 1024 * 1024,
  fileBytes: 64 * 1024 * 1024,
  /** Unpacked. A backup larger than `fileBytes` travels packed. */
  backupBytes: 512 * 1024 * 1024,
} as const
