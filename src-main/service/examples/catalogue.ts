// Each example is an ordinary scenario file. The plants are invented, and their histories simulated.
import aliHasan from '@resources/examples/ali-hasan.json'
import aliRaghavBari from '@resources/examples/ali-raghav-bari.json'
import haulTruck from '@resources/examples/haul-truck.json'
import haulTruckHistory from '@resources/examples/history/haul-truck.json'
import packagingLineHistory from '@resources/examples/history/packaging-line.json'
import pumpStationHistory from '@resources/examples/history/pump-station.json'
import quarryHistory from '@resources/examples/history/quarry.json'
import khanAli1 from '@resources/examples/khan-ali-1.json'
import khanAli2 from '@resources/examples/khan-ali-2.json'
import khanAli3 from '@resources/examples/khan-ali-3.json'
import packagingLine from '@resources/examples/packaging-line.json'
import pumpStation from '@resources/examples/pump-station.json'
import quarry from '@resources/examples/quarry.json'
import type { History } from './history'

export interface Listed {
  key: string
  description: string
  scenario: { name: string }
  /** How a plant came to be in the scenario's condition. A paper's system has none. */
  history?: History
}

export interface ListedFleet extends Omit<Listed, 'history'> {
  /** By a machine's name. */
  histories: Record<string, Omit<History, 'daysApart'>>
  daysApart: number
}

export const FLEET_EXAMPLES: readonly ListedFleet[] = [
  {
    key: 'quarry',
    description:
      'Six haul trucks of one type share a workshop at the weekend: two crews, one budget, too few parts, and 20 weeks of history.',
    scenario: quarry,
    histories: quarryHistory,
    daysApart: 7,
  },
]

export const EXAMPLES: readonly Listed[] = [
  {
    key: 'pump-station',
    description:
      'Three pump trains that take turns on standby, two crews, a shared isolation and an eight-hour weekly stop, with two years of history.',
    scenario: pumpStation,
    history: { ...pumpStationHistory, daysApart: 7 },
  },
  {
    key: 'haul-truck',
    description:
      'A mine truck in for its 250-hour service: hydraulics on shared drives, dear parts, three crews and three years of history.',
    scenario: haulTruck,
    history: { ...haulTruckHistory, daysApart: 14 },
  },
  {
    key: 'packaging-line',
    description:
      'From filler to case packer, with two lanes, compressors of three sizes, six hours at the weekend and 90 weeks of history.',
    scenario: packagingLine,
    history: { ...packagingLineHistory, daysApart: 7 },
  },
  {
    key: 'khan-ali-1',
    description:
      'Khan and Ali (2012): the most reliable plan for a budget of 680 and 10 hours. It reaches 0.9248.',
    scenario: khanAli1,
  },
  {
    key: 'khan-ali-2',
    description: 'Khan and Ali (2012): the cheapest plan that reaches 0.96 in 10 hours. It costs 850.',
    scenario: khanAli2,
  },
  {
    key: 'khan-ali-3',
    description:
      'Khan and Ali (2012): the quickest plan for one crew that reaches 0.96 for 850. It takes 24 hours.',
    scenario: khanAli3,
  },
  {
    key: 'ali-raghav-bari',
    description:
      'Ali, Raghav and Bari (2011): five subsystems with overhead, each brought near its best by goal programming.',
    scenario: aliRaghavBari,
  },
  {
    key: 'ali-hasan',
    description: 'Ali and Hasan: three large subsystems with overhead, lifted fairly by fuzzy max-min.',
    scenario: aliHasan,
  },
]
