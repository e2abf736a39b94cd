import { type Finder, type Layout, matching, named } from '../layout.ts'

export function shopify(header: string[], find: Finder): Partial<Layout> | undefined {
  if (find('handle').length === 0 || matching(header, /^(title|variant price|option1 value)$/).length === 0)
    return undefined
  const columns = named(find, ['sku', 'barcode', 'price', 'stock', 'active', 'handle', 'tracked', 'taxable'])
  // Elsewhere a description may be all the name there is. Here it is a page of HTML.
  const name = find('name').find((column) => !/descri/i.test(header[column] ?? ''))
  const categories = { category: find('type')[0], otherCategory: find('category')[0] }
  return {
    format: 'shopify',
    columns: { ...columns, ...categories, name },
    options: matching(header, /^option ?\d value$/),
  }
}
