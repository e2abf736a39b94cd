/** Guesses a code page by how much of a text then reads as everyday words. */
import { analyse } from 'chardet'
import iconv from 'iconv-lite'

export const NON_ASCII = /[^\p{ASCII}]/gu

/** Earlier ones win a tie. */
const LATIN_PAGES = ['windows-1252', 'windows-1250', 'windows-1254', 'macintosh', 'cp850', 'iso-8859-15']
const ALPHABETS =
  'äöüß áéíóúñü àâçéèêëîïôùûœ áàâãçéêíóôõú àèéìòù åäöæøé ąćęłńóśźż áčďéěíňóřšťúůýž áéíóöőúüű çğıöşü ăâîşţ čćđšž'.split(
    ' ',
  )
const SIGNS = '€£¥°ºª²½¼¾×®™©–—‘’“”„«»…´·µ\u00a0'

/** Whole words, in one case or with a capital. */
const CYRILLIC = /(?<![a-zА-я])(?:[А-ЯЁІЇЄ]?[а-яёіїє]+|[А-ЯЁІЇЄ]+)(?![А-яa-z])/gu
const GREEK = /(?<![a-zΆ-ώ])(?:[Ά-Ω]?[ά-ώ]+|[Ά-Ω]+)(?![Ά-ώa-z])/gu

/** Five letters have a form of their own, which only ends a word. */
const HEBREW = /(?<![א-ת])[א-יכלמנ-עפצ-ת]*[א-ילסעפק-תךםןףץ](?![א-ת])/gu

const THAI_SYLLABLE = /[เ-ไ]?[กขค-ชซญฐณ-ฮ][ัิ-ู]?[็-์]?[ะาำ]?/gu

/** Taken apart: a plain vowel with a usual last letter, or any vowel with none. */
const USUAL_HANGUL =
  /^.(?:[\u1161\u1162\u1165-\u1167\u1169\u116a\u116e\u1173\u1175][\u11a8\u11ab\u11af\u11b7\u11b8\u11bc]|[^\u1164])$/u

const isPronounceable = (word: string): boolean =>
  word.length < 3 ||
  !/^[^аеёиоуыэюяіїє]+$|[^аеёиоуыэюяіїєь]{5}|^[ъыь]|[аеиоуыэюя][ъыь]|[^аеиоуыэюяії]й/iu.test(word)

/** Everyday letters have their first byte in one range. Any two bytes at all make some rare one. */
function leadsWithin(name: string, from: number, to: number): (letter: string) => boolean {
  return (letter) => {
    const [lead = 0] = iconv.encode(letter, name)
    return lead >= from && lead <= to
  }
}

interface Script {
  name: string
  /** What text in it is made of. */
  pieces: RegExp
  /** The pieces that count in full. The others count for less. */
  isUsual?(piece: string): boolean
  /** Found where text of another script would seldom have it, this settles a tie. */
  telling?: RegExp
}

const SCRIPTS: Script[] = [
  {
    name: 'shift_jis',
    pieces: /[ぁ-ヺー\p{sc=Han}]/gu,
    isUsual: leadsWithin('shift_jis', 0x81, 0x98),
    telling: /[ぁ-ヺ]/u,
  },
  {
    name: 'gb18030',
    // It also has some Latin letters with accents.
    pieces: /\p{sc=Han}|(?<=[a-z])[à-ü]|[à-ü](?=[a-z])/giu,
    isUsual: (letter) => letter <= 'ü' || leadsWithin('gb18030', 0xb0, 0xd7)(letter),
    telling: /[a-z][à-ü]/u,
  },
  { name: 'big5', pieces: /\p{sc=Han}/gu, isUsual: leadsWithin('big5', 0xa4, 0xc6) },
  {
    name: 'euc-kr',
    pieces: /[가-힣]/gu,
    isUsual: (letter) =>
      USUAL_HANGUL.test(letter.normalize('NFD')) && leadsWithin('euc-kr', 0xb0, 0xc8)(letter),
    // All Korean also reads as Chinese.
    telling: /[가-힣]/u,
  },
  { name: 'windows-1251', pieces: CYRILLIC, isUsual: isPronounceable },
  { name: 'windows-874', pieces: THAI_SYLLABLE, telling: /[ะ-ูเ-ไ][ก-ฮ]?[็-์]/u },
  { name: 'windows-1253', pieces: GREEK, telling: /[α-ω]ς(?![ά-ώ])/u },
  { name: 'windows-1256', pieces: /[ء-ي]/gu },
  { name: 'windows-1255', pieces: HEBREW, telling: /[א-ת]/u },
]

/** How much of it reads as one language: accents stand among plain letters, and case does not jump. */
function latinScore(text: string): number {
  const found = [...text.matchAll(NON_ASCII)]
  const letters = found
    .filter(({ 0: char, index }) => {
      const around = text.slice(Math.max(0, index - 2), index + 3)
      const jumps =
        /\p{Ll}\p{Lu}/u.test((text[index - 1] ?? '') + char) ||
        /^\p{Lu}\p{Lu}\p{Ll}/u.test(text.slice(index, index + 3))
      const splitsWord =
        SIGNS.includes(char) &&
        !'’´\u00a0'.includes(char) &&
        /^\p{L}.\p{L}$/u.test(text.slice(index - 1, index + 2))
      return !jumps && !splitsWord && !/[^\p{ASCII}]{4}/u.test(around)
    })
    .map(([char]) => char.toLowerCase())
  const share = (alphabet: string): number =>
    letters.filter((char) => alphabet.includes(char) || SIGNS.includes(char)).length / found.length
  return 0.8 * share(ALPHABETS.join('')) + 0.2 * Math.max(...ALPHABETS.map(share))
}

function scriptScore(text: string, { pieces, isUsual = () => true, telling }: Script): number {
  const found = (text.match(pieces) ?? []).reduce(
    (sum, piece) => sum + piece.length * (isUsual(piece) ? 1 : 2 / 3),
    0,
  )
  return (0.8 * found) / (text.match(NON_ASCII)?.length ?? 1) + (telling?.test(text) ? 0.04 : 0)
}

/** Statistical detectors need more text than a price list has, so they only settle near ties here. */
export function guessCodePage(sample: Buffer): string {
  const opinions = new Map(analyse(sample).map(({ name, confidence }) => [name.toLowerCase(), confidence]))
  const scores = [
    ...LATIN_PAGES.map((name, at) => ({
      name,
      score: latinScore(iconv.decode(sample, name)) - (at ? 0.07 : 0),
    })),
    ...SCRIPTS.map((script) => ({
      name: script.name,
      score: scriptScore(iconv.decode(sample, script.name), script) + (opinions.get(script.name) ?? 0) / 2000,
    })),
  ]
  return scores.reduce((best, each) => (each.score > best.score ? each : best)).name
}
