import { unescapeXml } from '../core/xml-text.js';
import { LIMITS } from './limits.js';

/** An element that cannot run a script. Its text and attribute values are decoded. */
export interface XhtmlElement {
  tag: string;
  attributes: [name: string, value: string][];
  children: XhtmlNode[];
  /** Where it starts in the source, which tells it from its siblings. */
  offset: number;
}

/** An element or a run of text. */
export type XhtmlNode = XhtmlElement | string;

/** A character that XML cannot hold. It stands in for source that is left out, so that offsets stay the same. */
export const BLANK = '\0';

/** Elements that have no end tag in HTML. */
export const VOID_ELEMENTS = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

const BLOCK_ELEMENTS =
  /^(address|article|aside|blockquote|details|d[dlt]|div|fieldset|figcaption|figure|footer|form|h[1-6r]|header|li|nav|[ou]l|p|pre|section|table)$/;
const OTHER_ELEMENTS =
  /^([abiqsu]|abbr|bd[io]|br|button|caption|cite|code|col|colgroup|del|dfn|em|img|input|ins|kbd|label|legend|mark|optgroup|option|r[pt]|ruby|samp|select|small|span|strong|su[bp]|summary|t[dhr]|tbody|tfoot|thead|time|tt|var|wbr)$/;
/** Elements that go with all they hold. Any other unknown element leaves its content behind. */
const DROPPED_ELEMENTS = /^(head|iframe|math|noscript|object|script|style|svg|template|textarea|title)$/;
const TABLE_PARTS = /^(colgroup|table|tbody|tfoot|thead|tr)$/;
/** The open elements that a start tag ends in HTML, so that `<li>a<li>b` is two items. */
const ENDED_BY: [start: RegExp, open: RegExp][] = [
  [/^li$/, /^(li|p)$/],
  [/^d[dt]$/, /^(d[dt]|p)$/],
  [/^option$/, /^option$/],
  [/^t[dh]$/, /^(t[dh]|p)$/],
  [/^tr$/, /^(t[dhr]|p)$/],
];
const ATTRIBUTES =
  /^((aria|data)-[a-z-]+|align|alt|autocomplete|checked|cite|class|colspan|datetime|dir|disabled|download|for|height|hidden|href|hreflang|id|label|lang|max|maxlength|min|name|open|placeholder|readonly|rel|required|reversed|role|rowspan|scope|selected|size|span|src|start|step|style|tabindex|target|title|type|value|width)$/;

const TOKEN = /<!--[\s\S]*?(?:-->|$)|<(\/?)([a-zA-Z][\w:.-]*)(?![\w:.-])((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>/g;
const ATTRIBUTE = /([^\s=/"']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

/** Whether any of these nodes, at any depth, is a block such as a paragraph or a list. */
export function hasBlock(nodes: XhtmlNode[]): boolean {
  return nodes.some((node) => typeof node !== 'string' && (BLOCK_ELEMENTS.test(node.tag) || hasBlock(node.children)));
}

function attributesOf(source: string): XhtmlElement['attributes'] {
  return [...source.matchAll(ATTRIBUTE)].flatMap(([, written = '', double, single, bare]) => {
    const name = written.toLowerCase();
    return ATTRIBUTES.test(name) ? [[name, unescapeXml(double ?? single ?? bare ?? '')]] : [];
  });
}

/** Keeps what is allowed, in the shape that a browser's parser would give it; otherwise React could not hydrate it. */
function cleaned(node: XhtmlNode): XhtmlNode[] {
  if (typeof node === 'string') return [node];
  if (DROPPED_ELEMENTS.test(node.tag)) return [];
  let children = node.children.flatMap(cleaned);
  if (!BLOCK_ELEMENTS.test(node.tag) && !OTHER_ELEMENTS.test(node.tag)) return children;

  if (node.tag === 'pre' && typeof children[0] === 'string') children[0] = children[0].replace(/^\n/, '');
  if (TABLE_PARTS.test(node.tag)) children = children.filter((child) => typeof child !== 'string' || child.trim());
  if (node.tag === 'table') {
    const isRow = (child: XhtmlNode): boolean => typeof child === 'string' || child.tag === 'tr';
    const rows = children.filter(isRow);
    if (rows.length > 0)
      children = [
        ...children.filter((child) => !isRow(child)),
        { tag: 'tbody', attributes: [], children: rows, offset: -1 },
      ];
  }
  return [{ ...node, tag: node.tag === 'p' && hasBlock(children) ? 'div' : node.tag, children }];
}

/**
 * Parses a fragment of XHTML, keeping only listed elements and attributes. It is small enough for the browser and
 * never fails: what is not a tag is text. URLs are checked later, once their placeholders are filled.
 */
export function parseXhtml(xhtml: string): XhtmlNode[] {
  const root: XhtmlElement = { tag: '', attributes: [], children: [], offset: 0 };
  const open = [root];
  let position = 0;
  const addText = (end: number): void => {
    const text = unescapeXml(xhtml.slice(position, end).replaceAll(BLANK, ''));
    if (text) open.at(-1)?.children.push(text);
  };

  for (const { 0: token, 1: slash, 2: name, 3: rest = '', index } of xhtml.matchAll(TOKEN)) {
    addText(index);
    position = index + token.length;
    const tag = name?.toLowerCase();
    if (!tag) continue;
    if (slash) {
      const depth = open.findLastIndex((element) => element.tag === tag);
      if (depth > 0) open.length = depth;
    } else {
      const element: XhtmlElement = {
        tag,
        attributes: attributesOf(rest.replaceAll(BLANK, '')),
        children: [],
        offset: index,
      };
      const ended = ENDED_BY.find(([start]) => start.test(tag))?.[1];
      while (ended?.test(open.at(-1)?.tag ?? '')) open.pop();
      open.at(-1)?.children.push(element);
      if (!rest.endsWith('/') && !VOID_ELEMENTS.test(tag) && open.length <= LIMITS.elementDepth) open.push(element);
    }
  }
  addText(xhtml.length);
  return root.children.flatMap(cleaned);
}
