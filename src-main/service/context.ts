import type { CheckedInputOf, MethodName, OutputOf, ProgressOf } from '@shared/api'
import type { Solver } from '../solver/pool'
import type { Store } from '../store'
import type { DataFile } from '../store/data-file'

/** What every feature's handlers are made from. */
export interface Context {
  store: Store
  solver: Solver
  dataFile: DataFile
}

export interface CallOptions<Progress> {
  signal?: AbortSignal
  progress?: (progress: Progress) => void
}

export type Handler<Name extends MethodName> = (
  input: CheckedInputOf<Name>,
  options: CallOptions<ProgressOf<Name>>,
) => OutputOf<Name> | Promise<OutputOf<Name>>

/** The handlers of one part of the contract: `Handlers<typeof stockApi>`. */
export type Handlers<Part> = { [Name in keyof Part & MethodName]: Handler<Name> }
