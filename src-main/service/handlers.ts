import type { api } from '@shared/api'
import type { Context, Handlers } from './context'
import { exportHandlers } from './exports'
import { dataHandlers } from './data'
import { exampleHandlers } from './examples/handlers'
import { fleetHandlers } from './fleets/handlers'
import { importHandlers } from './imports/handlers'
import { learningHandlers } from './learning/handlers'
import { logHandlers } from './log/handlers'
import { machineTypeHandlers } from './machine-types/handlers'
import { orderHandlers } from './orders/handlers'
import { planningHandlers } from './planning'
import { scenarioHandlers } from './scenarios'
import { settingsHandlers } from './settings'
import { stockHandlers } from './stock/handlers'
import { studyHandlers } from './studies'
import { systemHandlers } from './systems/handlers'

export const createHandlers = (context: Context): Handlers<typeof api> => ({
  ...dataHandlers(context),
  ...exampleHandlers(context),
  ...fleetHandlers(context),
  ...importHandlers(context),
  ...exportHandlers(context),
  ...learningHandlers(context),
  ...logHandlers(context),
  ...machineTypeHandlers(context),
  ...orderHandlers(context),
  ...planningHandlers(context),
  ...scenarioHandlers(context),
  ...settingsHandlers(context),
  ...stockHandlers(context),
  ...studyHandlers(context),
  ...systemHandlers(context),
})
