import { Parser } from 'saxen'
import { damaged } from './zip'

const DEEPEST = 64

/** Names come without their prefixes. `within` is the name of the enclosing element. */
interface Visitor {
  open?(name: string, attribute: (name: string) => string | undefined, within?: string): void
  /** `text` is what stood in the element after its last child. */
  close?(name: string, text: string, within?: string): void
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1)

/** saxen cuts a character reference down to 16 bits. */
const withWideLetters = (text: string): string =>
  text.replace(/&#(x[\da-f]{5,6}|\d{5,7});/gi, (reference, digits: string) => {
    const code = Number(`0${digits}`)
    return code > 0xffff && code <= 0x10ffff ? String.fromCodePoint(code) : reference
  })

/** Walks a workbook's part without building a tree. No entity is ever expanded but XML's own. */
export function walkXml(bytes: Buffer | undefined, visitor: Visitor): void {
  if (!bytes) return
  const path: string[] = []
  let text = ''
  new Parser()
    .on('error', () => {
      throw damaged()
    })
    .on('openTag', (name, attributes, decode) => {
      const attribute = (wanted: string): string | undefined => {
        const all = attributes()
        const key = wanted in all ? wanted : Object.keys(all).find((each) => local(each) === wanted)
        return key === undefined ? undefined : decode(withWideLetters(all[key]))
      }
      visitor.open?.(local(name), attribute, path.at(-1))
      if (path.push(local(name)) > DEEPEST) throw damaged()
      text = ''
    })
    .on('text', (more, decode) => (text += decode(withWideLetters(more))))
    .on('cdata', (more) => (text += more))
    .on('closeTag', (name) => {
      path.pop()
      visitor.close?.(local(name), text, path.at(-1))
    })
    .parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes))
}
