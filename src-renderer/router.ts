import { createRouter, createWebHashHistory, type RouteRecordRaw } from 'vue-router'

const scenarioScreens: RouteRecordRaw[] = [
  {
    path: 'scenarios',
    meta: { tab: 'Scenarios' },
    component: () => import('./scenarios/ScenariosScreen.vue'),
  },
  {
    path: 'scenarios/:scenarioId(\\d+)',
    props: ({ params: { scenarioId } }) => ({ scenarioId }),
    component: () => import('./scenarios/ScenarioScreen.vue'),
  },
  {
    path: 'scenarios/:firstId(\\d+)/against/:secondId(\\d+)',
    props: ({ params: { firstId, secondId } }) => ({ firstId, secondId }),
    component: () => import('./scenarios/CompareScreen.vue'),
  },
]

const orderScreen = (under: string): RouteRecordRaw => ({
  path: `${under}/:number(\\d+)`,
  props: ({ params: { number } }) => ({ number: Number(number) }),
  component: () => import('./orders/OrderScreen.vue'),
})

/** The screens of one system. Those with a `tab` are its tabs, in this order. */
const systemScreens: RouteRecordRaw[] = [
  { path: 'break', meta: { tab: 'Break' }, component: () => import('./break/BreakScreen.vue') },

  { path: 'history', meta: { tab: 'History' }, component: () => import('./history/HistoryScreen.vue') },
  orderScreen('history/orders'),
  { path: 'lives', meta: { tab: 'Lives' }, component: () => import('./lives/LivesScreen.vue') },

  ...scenarioScreens,
  { path: 'setup', meta: { tab: 'Set-up' }, component: () => import('./setup/SetupScreen.vue') },
]

const fleetScreens: RouteRecordRaw[] = [
  { path: 'break', meta: { tab: 'Break' }, component: () => import('./fleet/break/FleetBreakScreen.vue') },
  { path: 'orders', meta: { tab: 'Orders' }, component: () => import('./orders/FleetOrdersScreen.vue') },
  orderScreen('orders'),
  ...scenarioScreens,
  { path: 'setup', meta: { tab: 'Machines' }, component: () => import('./fleet/setup/FleetSetupScreen.vue') },
]

const framed = (kind: 'system' | 'fleet', screens: RouteRecordRaw[]): RouteRecordRaw => ({
  path: `/${kind}s/:id(\\d+)`,
  props: ({ params }) => ({ kind, id: Number(params.id) }),
  component: () => import('./frame/SystemFrame.vue'),
  children: [{ path: '', redirect: ({ params }) => `/${kind}s/${params.id}/break` }, ...screens],
})

const routes: RouteRecordRaw[] = [
  { path: '/', redirect: '/systems' },
  { path: '/systems', component: () => import('./systems/SystemsScreen.vue') },
  { path: '/systems/new', component: () => import('./setup/NewSystemScreen.vue') },
  { path: '/spares', component: () => import('./spares/SparesScreen.vue') },
  { path: '/studies/life-data', component: () => import('./lives/LifeDataScreen.vue') },
  { path: '/settings', component: () => import('./settings/SettingsScreen.vue') },
  framed('system', systemScreens),
  framed('fleet', fleetScreens),
  { path: '/import', component: () => import('./import/ImportScreen.vue') },

  { path: '/studies', component: () => import('./studies/StudiesScreen.vue') },
  { path: '/studies/:study(new|\\d+)', component: () => import('./studies/StudyScreen.vue') },

  { path: '/help/:page?', component: () => import('./help/HelpScreen.vue') },

  { path: '/:unknown(.*)*', component: () => import('./frame/NotFound.vue') },
]

export const router = createRouter({ history: createWebHashHistory(), routes })
