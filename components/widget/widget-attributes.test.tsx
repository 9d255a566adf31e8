import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { WColor, WLength } from '../../lib/core/index.js';
import { plainWidgetProps, splitWidgetProps, WCompositeWidget, widgetAttributes, type WWidgetProps } from './index.js';

describe('widgetAttributes', () => {
  it('leaves out what is not set, and ignores other props', () => {
    expect(widgetAttributes({ hidden: false, disabled: false, ...{ stars: 3 } })).toStrictEqual({});
  });

  it.each<[WWidgetProps, object]>([
    [
      { width: 0, height: '50%' },
      { width: '0px', height: '50%' },
    ],
    [
      { minimumWidth: 1, minimumHeight: 2, maximumWidth: 3, maximumHeight: new WLength('4em') },
      { minWidth: '1px', minHeight: '2px', maxWidth: '3px', maxHeight: '4em' },
    ],
    [
      { positionScheme: 'fixed', offsets: 0, popup: true },
      { position: 'fixed', inset: '0px', zIndex: 100 },
    ],
    [{ offsets: { left: 1, end: 2 } }, { left: '1px', insetInlineEnd: '2px' }],
    [{ margin: new WLength(3) }, { margin: '3px' }],
    [{ margin: { top: -1, start: 'auto' } }, { marginTop: '-1px', marginInlineStart: 'auto' }],
    [
      { floatSide: 'start', clearSides: 'both' },
      { float: 'inline-start', clear: 'both' },
    ],
    [
      { lineHeight: 20, verticalAlignment: 'textTop' },
      { lineHeight: '20px', verticalAlign: 'text-top' },
    ],
    [
      { inline: true, verticalAlignment: 2 },
      { display: 'inline-block', verticalAlign: '2px' },
    ],
    [
      { inline: false, selectable: true },
      { display: 'block', userSelect: 'text', WebkitUserSelect: 'text' },
    ],
    [{ inline: true, hidden: true }, { display: 'none' }],
    [
      { decorationStyle: { border: { bottom: '1px solid' }, font: { size: 12, weight: 600 }, cursor: 'help' } },
      { borderBottom: '1px solid', fontSize: '12px', fontWeight: 600, cursor: 'help' },
    ],
    [{ width: 1, style: { width: 2 } }, { width: 2 }],
  ])('turns %j into CSS', (props, style) => {
    expect(widgetAttributes(props).style).toStrictEqual(style);
  });

  it("lays the user's props over the widget's own", () => {
    const root = { className: 'own', style: { width: 1, height: 1 }, display: 'flex' } as const;
    expect(widgetAttributes({ className: 'user', width: 2, inline: true }, root)).toEqual({
      className: 'own user',
      style: { width: '2px', height: 1, display: 'inline-flex' },
    });
  });

  it('makes a disabled widget inert, unless it disables its own controls', () => {
    expect(widgetAttributes({ disabled: true })).toEqual({ className: 'Wt-disabled', inert: true });
    expect(widgetAttributes({ disabled: true }, { handlesDisabled: true })).toEqual({ className: 'Wt-disabled' });
  });

  it('gives a background image the base path, and keeps its URL inside the quotes', () => {
    vi.stubEnv('WEFT_BASE_PATH', '/app');
    const { style } = widgetAttributes({ decorationStyle: { backgroundImage: '/a");b\\.png' } });
    vi.unstubAllEnvs();
    expect(style).toEqual({ backgroundImage: 'url("/app/a%22);b%5C.png")' });
  });

  it.each([
    [{ width: NaN }, 'width is NaN'],
    [{ margin: { top: Infinity } }, 'margin.top is Infinity'],
    [{ margin: { middle: 1 } }, 'margin has no side "middle"'],
    [{ attributes: { onclick: 'run()' } }, 'attributes cannot hold "onclick"'],
    [{ attributes: { class: 'a' } }, 'attributes cannot hold "class"'],
  ])('refuses %j', (props, message) => {
    expect(() => widgetAttributes(props as WWidgetProps)).toThrow(message);
  });
});

it('plainWidgetProps gives data that can go to the browser, with the same meaning', () => {
  const items = [1];
  const props = {
    items,
    margin: { top: new WLength('1em') },
    decorationStyle: { foregroundColor: new WColor(1, 2, 3) },
  };
  const plain = plainWidgetProps(props);
  expect(plain.items).toBe(items);
  expect(widgetAttributes(structuredClone(plain))).toEqual(widgetAttributes(props));
});

it('splitWidgetProps parts the common props from the rest', () => {
  expect(splitWidgetProps({ id: 'a', stars: 3 })).toEqual([{ id: 'a' }, { stars: 3 }]);
});

it('WCompositeWidget exposes the common props and nothing else', () => {
  const props = { id: 'a', toolTip: '<b>', attributes: { 'data-kind': 'x' }, secret: 'no' };
  expect(
    renderToStaticMarkup(
      <WCompositeWidget as="span" baseClassName="own" {...props}>
        in
      </WCompositeWidget>,
    ),
  ).toBe('<span data-kind="x" id="a" class="own" title="&lt;b&gt;">in</span>');
});
