import { cloneElement, createElement, Fragment, isValidElement, type ReactNode } from 'react';
import type { WLocale } from '../../lib/core/locale.js';
import { WString } from '../../lib/core/string.js';
import { LIMITS } from '../../lib/i18n/limits.js';
import { applyConditions, splitTemplate, type TemplateVariable } from '../../lib/i18n/template-syntax.js';
import { parseXhtml } from '../../lib/i18n/xhtml-fragment.js';
import { classNames } from '../widget/widget-attributes.js';
import { renderXhtml, type Filler } from './render-xhtml.js';
import { WText } from './text.js';

/** What the `${…}` of a template, and of the blocks that it includes, can refer to. */
export interface TemplateContext {
  bindings: Readonly<Record<string, ReactNode | WString>>;
  conditions: Readonly<Record<string, boolean | undefined>>;
  locale: WLocale;
}

function messageOf({ name, args }: TemplateVariable): WString {
  return WString.fromJSON({ key: name, args });
}

function bound({ name }: TemplateVariable, { bindings }: TemplateContext): ReactNode | WString {
  return Object.hasOwn(bindings, name) ? bindings[name] : `??${name}??`;
}

/** A variable inside an attribute, where only text will do. */
function variableText(variable: TemplateVariable, context: TemplateContext): string {
  const { call, name } = variable;
  if (call === 'tr') return messageOf(variable).toString(context.locale);

  const value = bound(variable, context);
  if (call === 'id') {
    const { inputId, id } = isValidElement<{ inputId?: string; id?: string }>(value) ? value.props : {};
    // A field's `id` is that of its frame, which a label cannot name.
    return inputId || id || name;
  }
  if (call) return `??${call}:${name}??`;
  if (value instanceof WString) return value.toString(context.locale);
  return typeof value === 'object' || typeof value === 'boolean' ? '' : String(value ?? '');
}

function variableNode(variable: TemplateVariable, context: TemplateContext, depth: number): ReactNode {
  const { call, args } = variable;
  if (call === 'tr') return createElement(WText, { text: messageOf(variable) });
  if (call === 'block') return renderTemplate(messageOf(variable).pattern(context.locale), args, context, depth + 1);
  if (call) return variableText(variable, context);

  const value = bound(variable, context);
  if (value instanceof WString) return createElement(WText, { text: value });
  const classes = args.flatMap((arg) => /^class=(.*)$/.exec(arg)?.[1] ?? []);
  if (classes.length === 0 || !isValidElement<{ className?: string }>(value) || value.type === Fragment) return value;
  return cloneElement(value, { className: classNames(value.props.className, ...classes) });
}

/** A template's XHTML as React elements, with its conditions applied and its placeholders filled. */
export function renderTemplate(
  xhtml: string,
  values: readonly string[],
  context: TemplateContext,
  depth = 0,
): ReactNode {
  if (depth > LIMITS.templateBlockDepth) {
    throw new RangeError(
      `WTemplate: \${block:…} nests deeper than the limit of ${LIMITS.templateBlockDepth}. Does a block include itself?`,
    );
  }
  const fill = <Filled>(text: string, variable: (part: TemplateVariable) => Filled): (string | Filled)[] =>
    splitTemplate(text).map((part) => {
      if (typeof part === 'number') return values[part] ?? `{${part + 1}}`;
      return typeof part === 'string' ? part : variable(part);
    });
  const filler: Filler = {
    content: (text) => fill(text, (part) => ({ name: part.name, node: variableNode(part, context, depth) })),
    attribute: (text) => fill(text, (part) => variableText(part, context)).join(''),
  };
  return renderXhtml(parseXhtml(applyConditions(xhtml, (name) => context.conditions[name] === true)), filler);
}
