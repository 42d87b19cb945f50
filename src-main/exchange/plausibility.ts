// How much like real writing some words are: the evidence for one code page over another.
import type { CODE_PAGES } from '@shared/text/encodings'

const lettersOf = (...languages: string[]): RegExp[] =>
  languages.map((letters) => new RegExp(`[${letters}]`, 'iu'))

const [GERMAN, FRENCH, SPANISH] = ['äöüßé', 'àâçéèêëîïôùûœ', 'áéíóúñü']

/** The letters beyond ASCII of the languages that use each code page. Real text mostly keeps to one of them. */
const ALPHABETS: Record<(typeof CODE_PAGES)[number], RegExp[]> = {
  'windows-1252': lettersOf(GERMAN, FRENCH, SPANISH, 'áâãàçéêíóôõú', 'àèéìòù', 'åäöé', 'æøåé'),
  'windows-1250': lettersOf('ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíľňóôšťúýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'),
  'windows-1251': lettersOf('а-яёіїєґ'),
  'windows-1253': lettersOf('α-ωάέήίόύώ'),
  'windows-1254': lettersOf('çğıİöşüâ'),
  'windows-1257': lettersOf('ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž'),
  macintosh: lettersOf(GERMAN, FRENCH, SPANISH),
  gbk: lettersOf('一-鿿、。，（）'),
  shift_jis: lettersOf('一-鿿ぁ-ヿ、。（）'),
  'euc-kr': lettersOf('가-힣'),
}

/** Signs that stand beside words and figures, and the few that may stand inside a word. */
const SIGNS = /[€£¥°±×µ²³½¼¾§©®™Øø№«»„“”‘’–—…•·\u00a0]/u
const INNER_SIGNS = /[’–—·\u00a0]/u

/** What the wrong code page makes, and no language writes. */
const GARBLE = [
  /(?=\P{ASCII}|.\P{ASCII})\p{Ll}\p{Lu}/u,
  // Two scripts in one word.
  /[a-zA-Z][^\P{L}\p{Script=Latin}]|[^\P{L}\p{Script=Latin}µ][a-zA-Z]/u,
  /(?:(?!\p{ASCII})\p{Script=Latin}){5}/u,
  // A vowel read as a consonant, and the reverse.
  /[bcdfghjklmnpqrstvwxz]č[bcdfghjklmnpqrstvwxz]|^[^aeiouyz]ł$|^[ąęčłřňćńų]$/iu,
  /[aeo]è|è[aeiou]|[aeiou]ø|ø[aiu]|^èe/iu,
  /ς\p{L}|\p{L}σ$|^[α-ω]{5,}$/u,
  /^[ьъы]|[аеиоуыэюя][ьъы]|[бвгджзклмнпрстфхцчшщ]й/iu,
  /^[^\P{L}\p{Script=Latin}µ]$/u,
]

function oddness(word: string, alphabet: RegExp): number {
  let odd = 0
  for (const { 0: character, index } of word.matchAll(/\P{ASCII}/gu)) {
    if (alphabet.test(character)) continue
    const inWord = /\p{L}/u.test(word[index - 1] ?? '') && /\p{L}/u.test(word[index + 1] ?? '')
    if (!(inWord ? INNER_SIGNS : SIGNS).test(character)) odd += /\p{L}/u.test(character) ? 1 : 3
  }
  return odd
}

/** Zero for words that could all be of one language which uses this code page. */
export function oddnessOf(words: string[], codePage: keyof typeof ALPHABETS): number {
  const sum = (weigh: (word: string) => number): number =>
    words.reduce((total, word) => total + weigh(word), 0)
  const garbled = sum((word) => 2 * GARBLE.filter((pattern) => pattern.test(word)).length)
  return garbled + Math.min(...ALPHABETS[codePage].map((letters) => sum((word) => oddness(word, letters))))
}
