import { tasks } from '../tasks'
import { serve } from './serve'

serve(tasks)
