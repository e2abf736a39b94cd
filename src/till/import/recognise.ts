import { readNumber, settleNumber } from '../../sheets/numbers.ts'
import { fold } from '../catalog/words.ts'
import { FIELDS } from './fields.ts'
import { loyverse } from './formats/loyverse.ts'
import { shopify } from './formats/shopify.ts'
import { square } from './formats/square.ts'
import { wooCommerce } from './formats/woocommerce.ts'
import { columnFinder } from './headings.ts'
import { type Finder, type Layout, named } from './layout.ts'

/** Our own export's headings, in both its CSV and its JSON. */
const OWN_COLUMNS = {
  itemId: 'itemid',
  token: 'variantid',
  name: 'item',
  colour: 'itemcolour',
  categoryColour: 'categorycolour',
  options: 'optiongroups',
  tile: 'quicksale',
  picture: 'picture',
  lowStock: 'lowstock',
}

const MODIFIER = /^modifi\S*( set)? [-–] /i

function taxTicks(header: string[]): Layout['ticks'] {
  return header.flatMap((heading, column) => {
    const [, name, rate = ''] =
      /^(?:.{1,30}? ?[-–]|tax |impuesto ) *["“«]?(.+?)["”»]? ?\(([\d.,]+) ?%\)$/i.exec(heading) ?? []
    const number = readNumber(rate)
    if (!name || !number || MODIFIER.test(heading)) return []
    return { column, name: name.trim(), percent: settleNumber(number, number.ambiguous ?? '.') }
  })
}

function countersign(header: string[], find: Finder): Partial<Layout> | undefined {
  const squeezed = header.map((name) => fold(name).replaceAll(' ', ''))
  if (!squeezed.includes('variantid') || !squeezed.includes('quicksale')) return undefined
  const own = Object.entries(OWN_COLUMNS).filter(([, name]) => squeezed.includes(name))
  const columns = Object.fromEntries(own.map(([column, name]) => [column, squeezed.indexOf(name)]))
  return { format: 'countersign', columns: { ...named(find, FIELDS), ...columns } }
}

function plain(header: string[], find: Finder): Partial<Layout> {
  const columns = named(find, [...FIELDS, 'archived', 'weighed', 'taxable'])
  const moreBarcodes = find('barcode')
    .slice(1)
    .filter((column) => !/typ|tipo|format/i.test(header[column] ?? ''))
  return { columns, moreBarcodes, morePrices: find('price').slice(1) }
}

/** Tells from a header which system wrote the file, and where it keeps what. */
export function recognise(written: string[]): Layout {
  const header = written.map((name) => name.normalize('NFKC').replaceAll('_', ' '))
  const find = columnFinder(header)
  let known: Partial<Layout> | undefined
  for (const format of [countersign, square, shopify, loyverse, wooCommerce]) known ??= format(header, find)
  return {
    ...{ format: 'plain', columns: {}, options: [], moreBarcodes: [], morePrices: [], locations: [] },
    ticks: taxTicks(header),
    hasModifiers: header.some((name) => MODIFIER.test(name)),
    ...(known ?? plain(header, find)),
  }
}

export function rateHeader(header: string[]): number {
  const { columns, locations } = recognise(header)
  return new Set(Object.values(columns).filter((column) => column !== undefined)).size + locations.length
}
