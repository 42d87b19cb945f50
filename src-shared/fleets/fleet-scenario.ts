import type { FleetDetail } from '../api/fleets'
import { scenarioOf } from '../planning/scenario-of'
import { asOneSystem } from './as-one-system'
import type { FleetScenario } from './joining'

/** The question that a fleet poses now. It needs at least one machine. */
export const fleetScenarioOf = (fleet: FleetDetail): FleetScenario =>
  scenarioOf(asOneSystem(fleet)) as FleetScenario
