import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { WChartPalette } from './palette.js';
import { chartColors } from './theme.js';

/** Normal sight, protanopia, deuteranopia and tritanopia in linear RGB (Machado, Oliveira and Fernandes, 2009). */
const SIGHTS = [
  [1, 0, 0, 0, 1, 0, 0, 0, 1],
  [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
];
const TO_CONES = [0.412221, 0.536333, 0.051446, 0.211903, 0.6807, 0.107397, 0.088302, 0.281719, 0.629979];
const TO_OKLAB = [0.210454, 0.793618, -0.004072, 1.977998, -2.428592, 0.450594, 0.025904, 0.782772, -0.808676];

const times = (matrix, [r, g, b]) => [0, 3, 6].map((at) => matrix[at] * r + matrix[at + 1] * g + matrix[at + 2] * b);
const linear = (css) =>
  /#(..)(..)(..)/
    .exec(css)!
    .slice(1)
    .map((hex) => parseInt(hex, 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
const clamped = (rgb) => rgb.map((value) => Math.min(1, Math.max(0, value)));
const seen = (css, sight) => times(TO_OKLAB, times(TO_CONES, clamped(times(sight, linear(css)))).map(Math.cbrt));
const luminance = (css) => times([0.2126, 0.7152, 0.0722], linear(css))[0] + 0.05;

describe.each(['light', 'dark'] as const)('the standard palette in %s', (theme) => {
  const palette = new WChartPalette();
  const colors = Array.from({ length: palette.size }, (_, index) => palette.color(index, theme));

  it('keeps every pair apart for colour-blind readers', () => {
    for (const sight of SIGHTS) {
      const points = colors.map((color) => seen(color, sight));
      const distances = points.flatMap((a, index) =>
        points.slice(0, index).map((b) => Math.hypot(...a.map((value, axis) => value - b[axis]))),
      );
      // About 0.02 is the least difference that shows.
      expect(Math.min(...distances)).toBeGreaterThan(0.08);
    }
  });

  it('has a contrast of 3 : 1 with the background', () => {
    const background = luminance(chartColors(theme).background);
    for (const color of colors) {
      expect(Math.max(luminance(color) / background, background / luminance(color))).toBeGreaterThanOrEqual(3);
    }
  });

  it('gives files the colours that the tokens give pages', () => {
    const tokens = readFileSync('components/styles/tokens.css', 'utf8');
    for (const color of [...colors, ...Object.values(chartColors(theme))]) {
      const [, token, value] = /^var\(--weft-(.+), (.+)\)$/.exec(color)!;
      expect(tokens).toContain(`--${theme === 'dark' ? 'weft-' : ''}${token}: ${value};`);
    }
  });
});

it('repeats its own colours, and refuses none at all', () => {
  const palette = new WChartPalette(['#ff0000', '#0000ff'], ['#ffc0cb', '#00ffff']);
  expect([palette.color(2), palette.color(3, 'dark')]).toEqual(['#ff0000', '#00ffff']);
  expect(() => new WChartPalette([])).toThrow(/at least one/);
  expect(() => palette.color(-1)).toThrow(/whole number/);
});
