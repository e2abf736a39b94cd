import { type Columns, type Finder, type Layout, matching, named } from '../layout.ts'

/** In a language that is not known here, a full export's columns are found from its four measurements. */
function wooCommerceByPlace(header: string[]): Columns | undefined {
  const weight = header.findIndex((_, at) =>
    [0, 1, 2, 3].every((step) => /[(（].+[)）]$/.test(header[at + step] ?? '')),
  )
  const name = /GTIN/i.test(header[3] ?? '') ? 4 : 3
  if (![14, 15].includes(weight - name) || header.length <= weight + 14) return undefined
  return {
    ...{ token: 0, type: 1, sku: 2, barcode: name === 4 ? 3 : undefined, name, active: name + 1 },
    ...{ saleFrom: name + 6, saleTo: name + 7, taxStatus: name + 8, taxClass: name + 9, stock: name + 11 },
    ...{ lowStock: weight - name === 15 ? name + 12 : undefined, salePrice: weight + 6, price: weight + 7 },
    ...{ category: weight + 8, parent: weight + 14 },
  }
}

export function wooCommerce(header: string[], find: Finder): Partial<Layout> | undefined {
  const options = matching(header, /^(?=.*\d)(?=.*att?ribut).*(value|valor|valeur|wert)/)
  const byPlace = wooCommerceByPlace(header)
  const columns = named(find, [
    'name',
    'sku',
    'barcode',
    'price',
    'category',
    'stock',
    'lowStock',
    'type',
    'parent',
    'salePrice',
    'saleFrom',
    'saleTo',
    'taxStatus',
    'taxClass',
  ])
  const isEnglish = matching(header, /^regular price$/).length > 0
  if (byPlace && !isEnglish) return { format: 'woocommerce', columns: byPlace, options }
  const signs = [
    columns.parent,
    find('published')[0],
    columns.taxStatus,
    options[0],
    isEnglish ? 0 : undefined,
  ]
  if (signs.filter((sign) => sign !== undefined).length < (columns.type === undefined ? 2 : 1))
    return undefined
  if (columns.type === undefined && !isEnglish) return undefined
  return {
    format: 'woocommerce',
    columns: { ...columns, token: matching(header, /^id$/)[0], active: find('published')[0] },
    options,
  }
}
