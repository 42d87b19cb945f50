import { existsSync } from 'node:fs'
import { marked, type Token } from 'marked'
import { expect, test } from 'vitest'
import { anchorOf, imageAt, PAGES, routeOf } from '@renderer/help/manual'

function allOf(tokens: Token[], type: string) {
  const found = []
  marked.walkTokens(tokens, (token) => void (token.type === type && found.push(token)))
  return found
}

const places = PAGES.flatMap(({ name, tokens }) => [
  `/help/${name}`,
  ...allOf(tokens, 'heading').map(({ text }) => `/help/${name}#${anchorOf(text)}`),
])

test.each(PAGES)('every link and picture of $name leads somewhere', (page) => {
  const leadsSomewhere = (href: string) =>
    /^(\.\.\/|.*\.json$)/.test(href)
      ? existsSync(new URL(`../../../docs/${href}`, import.meta.url))
      : href.startsWith('https:') || places.includes(routeOf(href, page))
  const broken = [
    ...allOf(page.tokens, 'link').filter(({ href }) => !leadsSomewhere(href)),
    ...allOf(page.tokens, 'image').filter(({ href, text }) => !imageAt(href) || !text),
    // Help draws no HTML, so what it held would be lost.
    ...allOf(page.tokens, 'html').filter(({ raw }) => !raw.startsWith('<!--')),
  ]
  expect(broken.map(({ raw }) => raw)).toEqual([])
})
