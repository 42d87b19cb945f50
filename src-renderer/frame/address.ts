import type { SystemDetail } from '@shared/api/systems'

export const fleetAddress = (id: number): string => `/fleets/${id}`

/** Where the tabs of a system are, or those of a fleet that is seen as one. */
export const addressOf = ({ id, machines }: Pick<SystemDetail, 'id' | 'machines'>): string =>
  machines ? fleetAddress(id) : `/systems/${id}`
