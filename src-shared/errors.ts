/** One thing wrong with an input: `path` finds the field, `place` names it for a person. */
export interface Fault {
  path: (string | number)[]
  place: string
  cause: string
}

/**
 * `invalid`: bad input. `missing`: no such record. `conflict`: changed elsewhere since it was read.
 * `too-large`: past a stated limit. `storage`: the disk or the database. `internal`: a bug of ours.
 */
export type ErrorKind = 'invalid' | 'missing' | 'conflict' | 'too-large' | 'storage' | 'stopped' | 'internal'

/** An error as plain data, the only form in which it survives a trip between threads or processes. */
export interface ErrorData {
  kind: ErrorKind
  message: string
  faults: Fault[]
}

/** An error that is expected to happen, with a message written for the user. */
export class AppError extends Error {
  constructor(
    readonly kind: ErrorKind,
    message: string,
    readonly faults: Fault[] = [],
  ) {
    super(message)
  }
}

const FAULTS_IN_MESSAGE = 20

export function invalidInput(faults: Fault[]): AppError {
  const lines = faults
    .slice(0, FAULTS_IN_MESSAGE)
    .map(({ place, cause }) => (place ? `${place}: ${cause}` : cause))
  if (faults.length > lines.length) lines.push(`and ${faults.length - lines.length} more`)
  return new AppError('invalid', lines.join('\n'), faults)
}

export function toErrorData(error: unknown): ErrorData {
  if (error instanceof AppError) return { kind: error.kind, message: error.message, faults: error.faults }
  return { kind: 'internal', message: error instanceof Error ? error.message : String(error), faults: [] }
}

export function fromErrorData({ kind, message, faults }: ErrorData): AppError {
  return new AppError(kind, message, faults)
}
