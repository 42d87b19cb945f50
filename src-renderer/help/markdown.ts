import UiTable from '@renderer/ui/UiTable.vue'
import type { MarkedToken, Token, Tokens } from 'marked'
import { h, type FunctionalComponent, type VNode, type VNodeArrayChildren, type VNodeChild } from 'vue'
import { RouterLink } from 'vue-router'
import { anchorOf, imageAt, routeOf, type ManualPage } from './manual'

const WRAPPERS = {
  paragraph: 'p',
  blockquote: 'blockquote',
  strong: 'strong',
  em: 'em',
  del: 'del',
  list_item: 'li',
}

function draw(page: ManualPage): VNodeArrayChildren {
  const all = (tokens: Token[]): VNodeArrayChildren => (tokens as MarkedToken[]).map(one)

  function table({ header, rows }: Tokens.Table): VNode {
    const row = (cells: Tokens.TableCell[]): VNode =>
      h(
        'tr',
        cells.map((cell) =>
          h(cell.header ? 'th' : 'td', { style: { textAlign: cell.align } }, all(cell.tokens)),
        ),
      )
    const label = header.map(({ text }) => text).join(', ')
    return h(UiTable, { label, class: 'boxed' }, () => [h('thead', row(header)), h('tbody', rows.map(row))])
  }

  function one(token: MarkedToken): VNodeChild {
    switch (token.type) {
      case 'heading':
        return h(`h${token.depth}`, { id: anchorOf(token.text) }, all(token.tokens))
      case 'paragraph':
      case 'blockquote':
      case 'strong':
      case 'em':
      case 'del':
      case 'list_item':
        return h(WRAPPERS[token.type], all(token.tokens))
      case 'list':
        return token.ordered ? h('ol', { start: token.start }, all(token.items)) : h('ul', all(token.items))
      case 'table':
        return table(token)
      case 'code':
        return h('pre', { tabindex: 0 }, token.text)
      case 'codespan':
        return h('code', token.text)
      case 'link': {
        const to = routeOf(token.href, page)
        return to ? h(RouterLink, { to }, () => all(token.tokens)) : all(token.tokens)
      }
      case 'image':
        return h('img', { src: imageAt(token.href), alt: token.text })
      case 'br':
      case 'hr':
        return h(token.type)
      case 'text':
        return token.tokens ? all(token.tokens) : token.text
      case 'escape':
        return token.text
      default:
        return undefined
    }
  }

  return all(page.tokens)
}

/** Draws a page from Markdown's tokens, so that no HTML is ever injected. */
export const ManualText: FunctionalComponent<{ page: ManualPage }> = ({ page }) => h('article', draw(page))
ManualText.props = ['page']
