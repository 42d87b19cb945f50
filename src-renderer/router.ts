import { createRouter, createWebHashHistory, type RouteRecordRaw } from 'vue-router'

/** The screens of one system. Those with a `tab` are its tabs, in this order. */
const systemScreens: RouteRecordRaw[] = [
  // break

  // history, life estimates

  // scenarios, set-up
]

const routes: RouteRecordRaw[] = [
  { path: '/', redirect: '/systems' },
  {
    path: '/systems/:systemId(\\d+)',
    component: () => import('./frame/SystemFrame.vue'),
    children: [{ path: '', redirect: ({ params }) => `/systems/${params.systemId}/break` }, ...systemScreens],
  },
  // import

  // studies

  // help

  { path: '/:unknown(.*)*', component: () => import('./frame/NotFound.vue') },
]

export const router = createRouter({ history: createWebHashHistory(), routes })
