import type { AriaAttributes, CSSProperties } from 'react';
import type { WAttributes, WWidgetProps } from './widget-props.js';
import { widgetStyle, type Display } from './widget-style.js';

/** What a widget itself puts on its root element. The user's props are laid over it. */
export interface WWidgetRoot {
  /** The widget's own classes. */
  className?: string;
  /** The widget's own inline CSS. */
  style?: CSSProperties;
  /** The kind of box that the root is, which `inline` must preserve. Default: `'block'`. */
  display?: Display;
  /** Set this if the widget disables its own controls, as a native field does. Otherwise `disabled` makes it inert. */
  handlesDisabled?: boolean;
}

/** Attributes to spread on a root element. They are plain data, so they can go to a client component. */
export interface WWidgetAttributes extends AriaAttributes {
  id?: string;
  className?: string;
  style?: CSSProperties;
  title?: string;
  hidden?: boolean;
  inert?: boolean;
}

/** Joins the class names that apply. */
export function classNames(...names: (string | false | null | undefined)[]): string | undefined {
  return names.filter(Boolean).join(' ') || undefined;
}

const RESERVED_ATTRIBUTE = /^(on.+|class(Name)?|style|children|ref|key|dangerouslySetInnerHTML)$/i;

function checkAttributes(attributes: WAttributes = {}): WAttributes {
  const reserved = Object.keys(attributes).find((name) => RESERVED_ATTRIBUTE.test(name));
  if (reserved === undefined) return attributes;
  throw new TypeError(
    `attributes cannot hold "${reserved}". Classes, inline CSS, contents and event handlers have props of their own.`,
  );
}

/**
 * Turns the common props into the attributes of a widget's root element, in a Server Component or a client one:
 * `<div {...widgetAttributes(props, { className: 'badge' })}>`. Other props are ignored, and what is not set is left out.
 */
export function widgetAttributes(props: WWidgetProps, root: WWidgetRoot = {}): WWidgetAttributes {
  const style = { ...root.style, ...widgetStyle(props, root.display ?? 'block'), ...props.style };
  const attributes = {
    id: props.id,
    className: classNames(root.className, props.disabled && 'Wt-disabled', props.className),
    style: Object.keys(style).length > 0 ? style : undefined,
    title: props.toolTip,
    hidden: props.hidden || undefined,
    inert: (props.disabled && !root.handlesDisabled) || undefined,
  };
  const entries = [...Object.entries(checkAttributes(props.attributes)), ...Object.entries(attributes)];
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
