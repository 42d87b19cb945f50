import { api, type InputOf, type MethodName, type OutputOf, type ProgressOf } from '@shared/api'
import type { Reply } from '@shared/api/method'
import { AppError, toErrorData } from '@shared/errors'
import { validateAnySize } from '@shared/model/any-size'
import type { Solver } from '../solver/pool'
import { createStore } from '../store'
import { DataFile } from '../store/data-file'
import type { CallOptions } from './context'
import { createHandlers } from './handlers'

export interface Service {
  /** Checks the input against the contract, and never throws. */
  call<Name extends MethodName>(
    method: Name,
    input: InputOf<Name>,
    options?: CallOptions<ProgressOf<Name>>,
  ): Promise<Reply<OutputOf<Name>>>
  /** For a host, which passes on whatever it was sent. */
  call(method: string, input: unknown, options?: CallOptions<unknown>): Promise<Reply<unknown>>
  /** Closes the database. The solver belongs to the caller. */
  close(): Promise<void>
}

type AnyHandler = (input: unknown, options: CallOptions<never>) => unknown

const isMethod = (method: unknown): method is MethodName =>
  typeof method === 'string' && Object.hasOwn(api, method)

/** Always opens: if the data cannot be used, `data.status` says why and the calls that need it answer `storage`. */
export function openService({ dataFolder, solver }: { dataFolder: string; solver: Solver }): Service {
  const dataFile = new DataFile(dataFolder)
  const handlers = createHandlers({ store: createStore(dataFile.sql), solver, dataFile })

  async function call(
    method: string,
    input: unknown,
    options: CallOptions<never> = {},
  ): Promise<Reply<unknown>> {
    try {
      if (!isMethod(method)) throw new AppError('invalid', 'Turnaround has no such method.')
      const checked = validateAnySize(api[method].input, input)
      await dataFile.ready()
      return { ok: true, value: await (handlers[method] as AnyHandler)(checked, options) }
    } catch (error) {
      return { ok: false, error: toErrorData(dataFile.explain(error)) }
    }
  }

  return { call: call as Service['call'], close: () => dataFile.close() }
}
