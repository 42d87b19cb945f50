// The manual is the docs folder, built into the app.
import { lexer, type Token, type Tokens } from 'marked'

const texts = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true })
const images = import.meta.glob<string>('../../docs/**/*.{png,svg}', { import: 'default', eager: true })

/** From the daily work to the inner workings. Any other page follows these. */
const ORDER = [
  'guide',
  'planning-a-break',
  'best-value',
  'work-orders',
  'work-that-is-due',
  'fleets',
  'machine-types',
  'importing',
  'learning',
  'studies',
  'data',
  'files-and-commands',
  'models',
  'install',
  'architecture',
  'performance',
]

export interface ManualPage {
  name: string
  title: string
  tokens: Token[]
}

const rank = ({ name }: ManualPage): number => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length)

function readPage([path, text]: [string, string]): ManualPage {
  const name = path.replace(/^.*\/|\.md$/g, '')
  const tokens = lexer(text)
  const title = tokens.find((token): token is Tokens.Heading => token.type === 'heading' && token.depth === 1)
  return { name, title: title?.text ?? name, tokens: tokens.filter((token) => token !== title) }
}

export const PAGES = Object.entries(texts)
  .map(readPage)
  .sort((a, b) => rank(a) - rank(b))

/** A heading's anchor, as GitHub makes it, so that one link serves both. */
export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-')

/** Where a link leads within the manual. Undefined for one that leaves it, which the app cannot follow. */
export function routeOf(href: string, from: ManualPage): string | undefined {
  const [file, anchor] = href.replace(/^\.\//, '').split('#')
  const page = file ? PAGES.find(({ name }) => `${name}.md` === file) : from
  return page && `/help/${page.name}${anchor ? `#${anchor}` : ''}`
}

export const imageAt = (href: string): string | undefined => images[`../../docs/${href.replace(/^\.\//, '')}`]
