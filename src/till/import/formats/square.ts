import { fold } from '../../catalog/words.ts'
import { FIELDS } from '../fields.ts'
import { type Finder, type Layout, type Location, matching, named } from '../layout.ts'

const SQUARE_LOCATION = {
  active: /^(?:enabled|habilitado|activado|activé) (.+)$/i,
  stock: /^(?:current quantity|cantidad actual|quantité actuelle|現在の数量) (.+)$/i,
  lowStock: /^stock alert count (.+)$/i,
  price: /^(?:price|precio|prix|価格) (.+)$/i,
}

export function square(header: string[], find: Finder): Partial<Layout> | undefined {
  const has = (pattern: RegExp): boolean => matching(header, pattern).length > 0
  const isSquare =
    find('token').length > 0
      ? find('variant').length > 0 || has(/^item name$/)
      : has(/^item name$/) && has(/^variation name$/)
  if (!isSquare) return undefined
  const locations = new Map<string, Location>()
  for (const [field, pattern] of Object.entries(SQUARE_LOCATION)) {
    for (const [column, heading] of header.entries()) {
      const name = pattern.exec(heading)?.[1]
      const known = name ? locations.get(fold(name)) : undefined
      if (name && (known || field !== 'price')) locations.set(fold(name), { name, ...known, [field]: column })
    }
  }
  const columns = {
    ...named(find, [...FIELDS, 'token', 'archived']),
    otherCategory: find('category')[1],
    tax: undefined,
  }
  const options = matching(header, /^option value \d$/)
  return {
    format: 'square',
    columns: { ...columns, active: matching(header, /^sellable$/)[0] },
    options,
    locations: [...locations.values()],
  }
}
