import { fleetOrderQueries, type FleetOrderQueries } from './queries/fleet-orders'
import { fleetQueries, type FleetQueries } from './queries/fleets'
import { ledgerQueries, type LedgerQueries } from './queries/ledger'
import { logQueries, type LogQueries } from './queries/log'
import { machineTypeQueries, type MachineTypeQueries } from './queries/machine-types'
import { orderQueries, type OrderQueries } from './queries/orders'
import { scenarioQueries, type ScenarioQueries } from './queries/scenarios'
import { settingsQueries, type SettingsQueries } from './queries/settings'
import { stockQueries, type StockQueries } from './queries/stock'
import { studyQueries, type StudyQueries } from './queries/studies'
import { systemQueries, type SystemQueries } from './queries/systems'
import type { Sql } from './sql'

/** The stored data: a member for each file in queries/, and the transactions that span them. */
export interface Store extends Pick<Sql, 'read' | 'write'> {
  fleetOrders: FleetOrderQueries
  fleets: FleetQueries
  ledger: LedgerQueries
  log: LogQueries
  machineTypes: MachineTypeQueries
  orders: OrderQueries
  scenarios: ScenarioQueries
  settings: SettingsQueries
  stock: StockQueries
  studies: StudyQueries
  systems: SystemQueries
}

export const createStore = (sql: Sql): Store => ({
  read: sql.read,
  write: sql.write,
  fleetOrders: fleetOrderQueries(sql),
  fleets: fleetQueries(sql),
  ledger: ledgerQueries(sql),
  log: logQueries(sql),
  machineTypes: machineTypeQueries(sql),
  orders: orderQueries(sql),
  scenarios: scenarioQueries(sql),
  settings: settingsQueries(sql),
  stock: stockQueries(sql),
  studies: studyQueries(sql),
  systems: systemQueries(sql),
})
