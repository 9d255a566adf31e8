import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { MessageProvider } from '../text/message-provider.js';
import { WMenu, WMenuGroup, WStackedWidget, WTabWidget, type WTabItem } from './index.js';

const render = (widget: ReactNode) =>
  renderToStaticMarkup(
    <MessageProvider locale="en" timeZone={undefined} entries={[]}>
      {widget}
    </MessageProvider>,
  );

const items = [
  { label: 'Off', disabled: true, contents: 'never' },
  { label: '<One>', contents: 'first' },
  { label: 'Two', contents: 'lazy' },
  { label: 'Three', contents: 'early', loading: 'preloaded' as const },
];

it('the HTML is a list of links with the first usable item selected, and only its and preloaded contents', () => {
  const html = render(
    <WMenuGroup items={items}>
      <WMenu />
      <WStackedWidget />
    </WMenuGroup>,
  );
  expect(html).toMatch(/^<ul /);
  expect(html).toMatch(/<li class="itemselected"><a href="#%3Cone%3E"[^>]* aria-current="true">.*?&lt;One&gt;/);
  expect(html).toContain('<div class="Wt-stack-page">first</div>');
  expect(html).toContain('<div class="Wt-stack-page" hidden="">early</div>');
  expect(html).not.toMatch(/never|lazy/);
});

it('a menu can start with no selection', () => {
  expect(render(<WMenu items={[{ label: 'A' }]} defaultCurrentId={null} />)).not.toContain('itemselected');
});

it.each([
  [<WMenu />, 'must be inside a <WMenuGroup>'],
  [<WStackedWidget />, 'must be inside a <WMenuGroup>'],
  [<WMenuGroup items={{ top: [], side: [] }} children={<WMenu name="left" />} />, 'one of these names: top, side'],
  [<WMenu items={items} />, '"Off" has contents, but its menu has no stack'],
  [<WMenu items={[]} internalBasePath="/" currentId="a" />, 'takes its selection from the path'],
  [<WStackedWidget currentIndex={1}>only</WStackedWidget>, 'has 1 children and the currentIndex 1'],
  [<WTabWidget items={[{ separator: true } as unknown as WTabItem]} />, 'Item 0 of a WTabWidget'],
])('a wrong use says what to do (%#)', (widget, message) => {
  expect(() => render(widget)).toThrow(message);
});
