// The one contract between the renderer and the core, merged from a file per feature.
import type * as z from 'zod'
import { dataApi } from './api/data'
import { exportsApi } from './api/exports'
import { fleetsApi } from './api/fleets'
import { importsApi } from './api/imports'
import { learningApi } from './api/learning'
import { logApi } from './api/log'
import { machineTypesApi } from './api/machine-types'
import { ordersApi } from './api/orders'
import { planningApi } from './api/planning'
import { scenariosApi } from './api/scenarios'
import { settingsApi } from './api/settings'
import { stockApi } from './api/stock'
import { studiesApi } from './api/studies'
import { examplesApi, systemsApi } from './api/systems'

export const api = {
  ...dataApi,
  ...examplesApi,
  ...exportsApi,
  ...fleetsApi,
  ...importsApi,
  ...learningApi,
  ...logApi,
  ...machineTypesApi,
  ...ordersApi,
  ...planningApi,
  ...scenariosApi,
  ...settingsApi,
  ...stockApi,
  ...studiesApi,
  ...systemsApi,
}

type Api = typeof api
export type MethodName = keyof Api

/** What a caller sends. */
export type InputOf<Name extends MethodName> = z.input<Api[Name]['input']>
/** What a handler receives: checked, with defaults filled in. */
export type CheckedInputOf<Name extends MethodName> = z.output<Api[Name]['input']>
export type OutputOf<Name extends MethodName> = NonNullable<Api[Name]['types']>['output']
export type ProgressOf<Name extends MethodName> = NonNullable<Api[Name]['types']>['progress']
