import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { WBorderLayout, WFitLayout, WGridLayout, WHBoxLayout, WLayoutItem } from './index.js';

const two = [<p key="a" />, <p key="b" />];

it.each(['north', 'south', 'west', 'east', 'center'])(
  'the %s region refuses a second child, also in a fragment',
  (region) => {
    for (const children of [two, <>{two}</>]) {
      expect(() => renderToStaticMarkup(<WBorderLayout center="x" {...{ [region]: children }} />)).toThrow(
        `The ${region} region of a WBorderLayout holds one child, and was given 2`,
      );
    }
  },
);

it('text in pieces is one child, and an empty region draws nothing', () => {
  const html = renderToStaticMarkup(
    <WBorderLayout north={false} west={null}>
      Page {1} of {2}
      {null}
    </WBorderLayout>,
  );
  expect(html).toContain('Page 1 of 2');
  expect(html.match(/Wt-region-\w+/g)).toEqual(['Wt-region-center']);
});

it('a grid turns stretch factors and sizes into tracks', () => {
  expect(renderToStaticMarkup(<WGridLayout columns={[0, 0.25, 0.5, { size: 80 }]} rows={2} />)).toContain(
    'grid-template-columns:auto 1fr 2fr 80px;grid-template-rows:1fr 1fr',
  );
});

it.each([
  [<WBorderLayout north="x" />, 'needs a center region'],
  [<WBorderLayout center="x">y</WBorderLayout>, 'both center and children'],
  [<WFitLayout>{two}</WFitLayout>, 'A WFitLayout holds one child'],
  [<WLayoutItem stretch={-1} />, 'The stretch of a WLayoutItem is -1'],
  [<WLayoutItem row={1.5} />, 'The row of a WLayoutItem is 1.5'],
  [<WLayoutItem columnSpan={0} />, 'The columnSpan of a WLayoutItem is 0'],
  [<WGridLayout columns={1001} />, 'from 1 to 1000'],
  [<WGridLayout rows={[1, NaN]} />, 'The stretch of rows[1] of a WGridLayout is NaN'],
  [<WGridLayout columns={[{ resizable: true }]} />, 'no other can give way'],
  [<WGridLayout children={<WLayoutItem resizable />} />, 'make the row or column resizable'],
  [
    <WHBoxLayout>
      <WLayoutItem resizable rememberAs="a;b" />
      <p />
    </WHBoxLayout>,
    'rememberAs is "a;b"',
  ],
])('a wrong use says what to do (%#)', (layout, message) => {
  expect(() => renderToStaticMarkup(layout)).toThrow(message);
});
