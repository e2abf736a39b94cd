import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkDigit } from '../../../src/till/catalog/barcodes.ts'
import { seededDice } from '../../../src/till/demo/dice.ts'
import { scratchFolder } from './folders.ts'

const words = (list: string) => list.split(' ')

const SYLLABLES = words(
  'al ben cor da el fen gra hol in jo kir lun mar nor os pel quin ros sol tam ul ver wil xa yor zen',
)
const KINDS = words(
  'organic smoked crème classic spicy sweet salted dark light wholegrain roasted frozen fresh dried mild extra ' +
    'golden wild pickled crunchy vanilla lemon garlic honey jalapeño kids unsweetened',
)
const THINGS = words(
  'almonds apples bagels beans biscuits bread butter cereal cheese chocolate coffee crackers dates eggs flour ' +
    'granola ham icing jam juice kefir lentils milk müsli noodles oats olives pasta peppers quinoa rice salmon ' +
    'sauce shampoo soap soup tea tofu tomatoes udon vinegar walnuts yoghurt zucchini',
)
const SIZES = ['100 g', '250 g', '500 g', '1 kg', '330 ml', '1 l', '6-pack', '12-pack']

/** The same item in a catalogue of any size. Few words make many names, which is the hard case for a search. */
export function itemAt(index: number) {
  const dice = seededDice(1 + ((index * 2_654_435_761) % 2_000_000_000))
  const brand = Array.from({ length: 3 }, () => dice.pick(SYLLABLES)).join('')
  const thing = dice.pick(THINGS)
  // Scattered, as real barcodes are, so that they do not arrive in the order of their index.
  const digits = `40${String((index * 7_919_301_253) % 1e10).padStart(10, '0')}`
  return {
    name: `${brand[0].toUpperCase()}${brand.slice(1)} ${dice.pick(KINDS)} ${thing} ${dice.pick(SIZES)}`,
    sku: `S${index}`,
    barcode: digits + checkDigit(digits),
    price: (dice.between(29, 1999) / 100).toFixed(2),
    category: `Aisle ${1 + (THINGS.indexOf(thing) % 20)}`,
    vat: dice.pick(['7%', '19%']),
    stock: dice.between(0, 200),
  }
}

export function catalogueFile(items: number) {
  const rows = Array.from({ length: items }, (_, index) => Object.values(itemAt(index)).join())
  const file = join(scratchFolder(), 'items.csv')
  writeFileSync(file, `Name,SKU,Barcode,Price,Category,VAT,Stock\n${rows.join('\n')}\n`)
  return file
}
