import { createElement, Fragment, type ReactNode } from 'react';
import { withBasePath } from '../../lib/core/base-path.js';
import { isSafeUrl } from '../../lib/core/safe-url.js';
import { VOID_ELEMENTS, type XhtmlElement, type XhtmlNode } from '../../lib/i18n/xhtml-fragment.js';

interface NamedNode {
  name: string;
  node: ReactNode;
}

/** Fills the placeholders of parsed XHTML. Since parsing is over, nothing that it puts in can become markup. */
export interface Filler {
  content(text: string): (string | NamedNode)[];
  attribute(value: string): string;
}

const REACT_NAMES: Record<string, string> = {
  autocomplete: 'autoComplete',
  checked: 'defaultChecked',
  class: 'className',
  colspan: 'colSpan',
  datetime: 'dateTime',
  for: 'htmlFor',
  hreflang: 'hrefLang',
  maxlength: 'maxLength',
  readonly: 'readOnly',
  rowspan: 'rowSpan',
  tabindex: 'tabIndex',
};

function styleOf(declarations: string, filler: Filler): Record<string, string> {
  const style: Record<string, string> = {};
  for (const declaration of declarations.split(';')) {
    const [, name, written = ''] = /^\s*([\w-]+)\s*:(.*)$/s.exec(declaration) ?? [];
    const value = filler.attribute(written.trim());
    // An argument fills one value: it cannot start another declaration, or make the browser fetch something.
    if (!name || (value !== written.trim() && /[;\\]|(url|image-set)\(/i.test(value))) continue;
    style[
      name.startsWith('--') ? name : name.toLowerCase().replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
    ] = value;
  }
  return style;
}

/** The value of the option that says `selected`, which React wants on the `<select>`. */
function selectedValue(node: XhtmlNode): string[] {
  if (typeof node === 'string') return [];
  const attributes = new Map(node.attributes);
  if (!attributes.has('selected')) return node.children.flatMap(selectedValue);
  return [attributes.get('value') ?? node.children.filter((child) => typeof child === 'string').join('')];
}

function propsOf(element: XhtmlElement, filler: Filler): Record<string, unknown> {
  const { tag, attributes } = element;
  const selected = tag === 'select' ? selectedValue(element).at(-1) : undefined;
  const props: Record<string, unknown> = selected === undefined ? {} : { defaultValue: filler.attribute(selected) };
  for (const [name, written] of attributes) {
    if (name === 'selected') continue;
    const value = filler.attribute(written);
    const prop = name === 'value' && /^(input|select)$/.test(tag) ? 'defaultValue' : (REACT_NAMES[name] ?? name);
    if (name === 'style') props.style = styleOf(written, filler);
    else if (/^(checked|disabled|hidden|open|readonly|required|reversed)$/.test(name)) props[prop] = true;
    else if (!/^(cite|href|src)$/.test(name)) props[prop] = value;
    else if (value && (isSafeUrl(value) || (tag === 'img' && value.startsWith('data:image/'))))
      props[prop] = withBasePath(value);
  }
  return props;
}

/** Parsed XHTML as React elements. Their keys hold when a condition adds or drops a sibling, so a field keeps its text. */
export function renderXhtml(nodes: XhtmlNode[], filler: Filler): ReactNode[] {
  const uses = new Map<string, number>();
  const keyed = ({ name, node }: NamedNode): ReactNode => {
    uses.set(name, (uses.get(name) ?? 0) + 1);
    return createElement(Fragment, { key: `${name} ${uses.get(name)}` }, node);
  };
  return nodes.flatMap((node): ReactNode[] => {
    if (typeof node === 'string')
      return filler.content(node).map((part) => (typeof part === 'string' ? part : keyed(part)));
    const children = VOID_ELEMENTS.test(node.tag) ? undefined : renderXhtml(node.children, filler);
    // A browser drops a line break right after <pre>, and React would miss it when it hydrates.
    if (node.tag === 'pre' && typeof children?.[0] === 'string' && /^[\r\n]/.test(children[0]))
      children[0] = createElement('span', { key: 'start' }, children[0]);
    return [createElement(node.tag, { ...propsOf(node, filler), key: node.offset }, children)];
  });
}
