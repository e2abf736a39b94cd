import { create, show, updateWith } from '../../checkout/checkout.ts'
import type { Desk } from '../../desk/desk.ts'
import { identity } from '../../desk/shop.ts'
import type { Charge } from '../../methods/method.ts'
import { METHODS } from '../../methods/methods.ts'
import { tillCertificate, walletUrl } from '../../methods/wallet/credentials.ts'
import type { Amount } from '../../money/amount.ts'
import type { Decimal } from '../../money/decimal.ts'
import { signRequest } from '../../protocol/envelope/request-link.ts'
import { inSeconds, newId } from '../../protocol/ids.ts'
import type { Reply } from '../../protocol/messages/request.ts'
import { WALLET_METHOD, walletMethodData } from '../../protocol/methods.ts'
import { toItem } from '../../protocol/terms.ts'
import { hashOf } from '../../protocol/token.ts'
import { detailsFor } from '../customers/details.ts'
import { billOf } from '../order/bill.ts'
import { type Order, saveOrder } from '../order/store.ts'
import { amountPaid } from '../sales/paid.ts'
import { displayItems } from './display-items.ts'
import { ratesOf, rulesFor, toModifier } from './modifiers.ts'
import { optionsFor } from './payer.ts'
import { refuse } from './refuse.ts'
import {
  cancelRequest,
  endAttempt,
  findRequest,
  isOpen,
  type OpenRequest,
  type Remarks,
  type Request,
  saveRequest,
  type Shown,
} from './requests.ts'
import { shippingSettings } from './settings.ts'

const LIFE = { counter: 15 * 60_000, link: 7 * 24 * 60 * 60_000 }

/** Asks for a payment on an order, in place of any request it has. */
export function startRequest(
  desk: Desk,
  order: Order,
  how: { part?: Amount; unattended: boolean },
): Promise<OpenRequest> {
  const checkout = show(
    create(newId(desk.random), desk.now + (order.place === 'link' ? LIFE.link : LIFE.counter)),
  )
  const asking = { ...cancelRequest(desk, order), request: checkout.id }
  saveOrder(desk, asking)
  const staff = desk.actor.role === 'kiosk' ? undefined : desk.actor.staff
  return present(desk, asking, { ...how, checkout, order: order.id, staff })
}

/** The order has been changed at the till. */
export async function reviseRequest(desk: Desk, order: Order): Promise<void> {
  const request = findRequest(desk, order.request)
  if (!request) return
  if (!isOpen(request) || order.lines.length === 0) saveOrder(desk, cancelRequest(desk, order))
  else await present(desk, order, { ...request, checkout: updateWith(request.checkout, 'payee') })
}

/** Signs and stores the request's current revision, priced from the order as it is now. */
export async function present(
  desk: Desk,
  order: Order,
  request: Request,
  remarks: Remarks = {},
): Promise<OpenRequest> {
  const { id, revision, expiresAt } = request.checkout
  const bill = billOf(order)
  const { currency } = bill
  const paid = amountPaid(desk.db, order.id)
  const amount = Math.min(request.part ?? Infinity, bill.total - paid)

  const allRules = rulesFor(desk, amount === bill.total)
  const charge = { id, sale: order.id, amount }
  const { methodData, unavailable } = methodsFor(
    desk,
    charge,
    ratesOf(allRules, currency),
    request.unattended,
  )
  if (order.place === 'link') awaitByRelay(methodData)
  const rules = allRules.filter(({ method }) =>
    methodData.some(({ supportedMethods }) => supportedMethods === method),
  )
  const modifiers = rules.map((rule) => toModifier(order, amount, rule))

  const claims: Shown['claims'] = {
    methodData,
    details: {
      id,
      total: toItem(amount === bill.total ? 'Total' : 'Part of the total', { amount, currency }),
      displayItems: [],
      shippingOptions: shippingOptionsFor(desk, order, paid > 0),
      modifiers: modifiers.length > 0 ? modifiers : undefined,
    },
    options: optionsFor(desk, order),
    productData: order.id,
    reply: replyFor(desk, order, remarks),
  }
  const times = { iat: inSeconds(desk.now), exp: inSeconds(expiresAt) }
  const { token, link } = await signRequest(
    {
      claims: { ...claims, ...times, revision, shop: identity.get(desk).shop },
      ...displayItems(bill),
      attachments: [await tillCertificate(desk, request.provider)],
      walletUrl: walletUrl(desk),
    },
    desk.signer,
  )

  const open = {
    ...(request.attempt?.revision === revision ? request : endAttempt(desk, request, 'abandoned')),
    declined: undefined,
    shown: { claims, hash: hashOf(token), link, amount, rules, unavailable },
  }
  saveRequest(desk, open)
  return open
}

function methodsFor(
  desk: Desk,
  charge: Charge,
  rates: Record<string, Decimal>,
  unattended: boolean,
): Pick<Shown, 'unavailable'> & Pick<Shown['claims'], 'methodData'> {
  const methodData: Shown['claims']['methodData'] = []
  const unavailable: Shown['unavailable'] = {}
  for (const method of METHODS) {
    const offer = unattended && method.needsCashier ? null : method.offer(desk, charge, rates)
    if (offer && 'unavailable' in offer) unavailable[method.id] = offer.unavailable.toJSON()
    else if (offer) methodData.push({ supportedMethods: method.id, data: offer.data })
  }
  if (methodData.length === 0) throw refuse('no-method')
  return { methodData, unavailable }
}

/** A pay link's answer can only come through a provider, which keeps it until the till is next online. */
function awaitByRelay(methodData: Shown['claims']['methodData']): void {
  const wallet = methodData.find(({ supportedMethods }) => supportedMethods === WALLET_METHOD)
  if (!wallet) throw refuse('link-needs-provider')
  wallet.data = {
    providers: walletMethodData.parse(wallet.data).providers.map((each) => ({ ...each, relay: true })),
  }
}

/** Each with its tax. Once part of the sale is paid, the choice is made. */
function shippingOptionsFor(
  desk: Desk,
  order: Order,
  isFixed: boolean,
): Shown['claims']['details']['shippingOptions'] {
  const { shipping: chosen, rules } = order
  if (!chosen) return undefined
  const offered = shippingSettings
    .get(desk)
    .options.map((option) => (option.id === chosen.id ? chosen : option))
  return (isFixed || !offered.includes(chosen) ? [chosen] : offered).map((shipping) => {
    const { total } = billOf({ rules, shipping, lines: [], coupons: [], tip: 0 })
    const item = toItem(shipping.label, { amount: total, currency: rules.currency })
    return { ...item, id: shipping.id, selected: shipping === chosen || undefined }
  })
}

function replyFor(desk: Desk, order: Order, remarks: Remarks): Reply | undefined {
  const details = detailsFor(desk.db, order.id)
  const reply: Reply = {
    ...remarks,
    payer: details && { wallet: details.wallet, fields: Object.keys(details.fields) },
    coupons: order.coupons.length > 0 ? order.coupons.map(({ coupon }) => coupon.code) : undefined,
  }
  return Object.values(reply).some(Boolean) ? reply : undefined
}
