export const orderAddress = (systemId: number, number: number): string =>
  `/systems/${systemId}/history/orders/${number}`
