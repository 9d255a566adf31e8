import { BLANK } from './xhtml-fragment.js';

/** A `${…}` of a template: `${name class="wide"}`, or a function such as `${tr:key "argument"}`. */
export interface TemplateVariable {
  /** The word before the colon, if there is one. */
  call: string | undefined;
  name: string;
  args: string[];
}

/** Literal text, the position from 0 of a `{1}`, or a variable. */
export type TemplatePart = string | number | TemplateVariable;

// A condition in a CDATA section arrives escaped.
const CONDITION = /\$?\$\{(?:<|&lt;)(\/?)([\w:.-]+)(?:>|&gt;)\}/g;
const PLACEHOLDER = /\$(\$\{)|\$\{(?:([\w-]+):)?([\p{L}\p{N}_.-]+)(\s[^${}]*)?\}|\{([1-9]\d*)\}/gu;

/** Keeps each `${<name>}…${</name>}` whose condition holds, and blanks the others. Throws if they do not nest. */
export function applyConditions(xhtml: string, holds: (name: string) => boolean): string {
  const open: string[] = [];
  let kept = '';
  let position = 0;
  for (const { 0: token, 1: closing, 2: name = '', index } of xhtml.matchAll(CONDITION)) {
    if (token.startsWith('$$')) continue;
    if (open.every(holds)) kept += xhtml.slice(position, index);
    position = index + token.length;
    kept = kept.padEnd(position, BLANK);
    if (!closing) open.push(name);
    else if (open.pop() !== name)
      throw new SyntaxError(`WTemplate: \${</${name}>} does not close the last opened condition.`);
  }
  if (open.length > 0) throw new SyntaxError(`WTemplate: the condition \${<${open.at(-1)}>} is never closed.`);
  return kept + xhtml.slice(position);
}

function splitArguments(text: string): string[] {
  return (text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

/** Splits a run of text at its placeholders. `$${` stands for a literal `${`. */
export function splitTemplate(text: string): TemplatePart[] {
  const parts: TemplatePart[] = [];
  let position = 0;
  for (const { 0: token, 1: escaped, 2: call, 3: name = '', 4: args = '', 5: number, index } of text.matchAll(
    PLACEHOLDER,
  )) {
    parts.push(
      text.slice(position, index),
      escaped ?? (number ? Number(number) - 1 : { call, name, args: splitArguments(args) }),
    );
    position = index + token.length;
  }
  return [...parts, text.slice(position)].filter((part) => part !== '');
}
