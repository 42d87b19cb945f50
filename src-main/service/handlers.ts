import type { api } from '@shared/api'
import type { Context, Handlers } from './context'
import { logHandlers } from './log/handlers'
import { planningHandlers } from './planning'
import { scenarioHandlers } from './scenarios'
import { settingsHandlers } from './settings'
import { stockHandlers } from './stock'
import { systemHandlers } from './systems/handlers'

export const createHandlers = (context: Context): Partial<Handlers<typeof api>> => ({
  ...logHandlers(context),
  ...planningHandlers(context),
  ...scenarioHandlers(context),
  ...settingsHandlers(context),
  ...stockHandlers(context),
  ...systemHandlers(context),
})
