import { plotLife, reviewLives, warnOfLives } from './review'
import { fitTable } from './table'
import { trendsOf } from './trends'

export const fittingTasks = { fitTable, plotLife, reviewLives, trends: trendsOf, warnOfLives }
