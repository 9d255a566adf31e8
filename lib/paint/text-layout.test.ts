import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WMeasurePaintDevice, WPainter, WRectF } from './index.js';
import { layOutText } from './text-layout.js';

const painter = new WPainter(new WMeasurePaintDevice());
const widthOf = (text: string) => painter.measureText(text).width;
const linesOf = (text: string, width: number) =>
  layOutText(painter.device(), new WRectF(0, 0, width, 100), {}, 'wordWrap', text);
const wrapped = (text: string, width: number) => linesOf(text, width).map((line) => line.text);

test('measureText cuts at the maximum width', () => {
  expect(painter.measureText('Hello world', widthOf('Hello wo'))).toEqual({
    text: 'Hello wo',
    width: widthOf('Hello wo'),
  });
  expect(painter.measureText('Hello', 0)).toEqual({ text: '', width: 0 });
  expect(painter.measureText('👩‍👩‍👧e\u0301x', widthOf('👩‍👩‍👧e')).text).toBe('👩‍👩‍👧e\u0301');
  expect(painter.measureText('😀', widthOf('😀') - 1).text).toBe('');
});

test('with word wrap, the spaces at the cut are in the text but not in the width', () => {
  expect(painter.measureText('Hello   world', widthOf('Hello'), true)).toEqual({
    text: 'Hello   ',
    width: widthOf('Hello'),
  });
  expect(painter.measureText('Hello world', widthOf('Hell'), true)).toEqual({ text: '', width: 0 });
});

test('lines break at spaces, hyphens and ideographs, but not in a number or before closing punctuation', () => {
  expect(wrapped('a well-known fact', widthOf('known '))).toEqual(['a well-', 'known', 'fact']);
  expect(wrapped('at -12\u00a0°C', widthOf('-12 °C'))).toEqual(['at', '-12\u00a0°C']);
  expect(wrapped('你好吗。世界', 39)).toEqual(['你好', '吗。世', '界']);
  expect(wrapped('abc', 0)).toEqual(['a', 'b', 'c']);
});

test('an empty line takes its room', () => {
  const [first, second] = linesOf('a\r\n\nb', 100);
  expect(second!.y - first!.y).toBeCloseTo(2 * painter.fontMetrics().height);
});

test('wrapping loses no character, and no line of several is too wide', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab W-.\n你é\u0301م😀'), maxLength: 80 });
  fc.assert(
    fc.property(text, fc.integer({ min: 20, max: 200 }), (source, width) => {
      const lines = linesOf(source, width);
      expect(
        lines
          .map((line) => line.text)
          .join('')
          .replace(/\s/g, ''),
      ).toBe(source.replace(/\s/g, ''));
      for (const line of lines) expect(line.width).toBeLessThanOrEqual(width + 1e-6);
    }),
  );
});

test('a long text is measured a bounded number of times for each character', () => {
  class Counting extends WMeasurePaintDevice {
    characters = 0;
    protected override textWidth(text: string) {
      this.characters += text.length;
      return text.length;
    }
  }
  const device = new Counting();
  expect(device.measureText('a '.repeat(50_000), 90_000).text).toHaveLength(90_000);
  expect(layOutText(device, new WRectF(0, 0, 1000, 10), {}, 'wordWrap', 'x'.repeat(100_000))).toHaveLength(100);
  expect(device.characters).toBeLessThan(50 * 200_000);
});
