import type { Order } from '../till/views.ts'

/** A kiosk sells only what is counted, so quantities add up. */
export function countOf({ lines }: Order): number {
  return lines.reduce((count, { quantity }) => count + Number(quantity), 0)
}
