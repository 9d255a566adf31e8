import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { placePopup, type PlacementRequest } from './placement.js';

const room = { left: 0, top: 0, width: 1000, height: 600 };
const point = (left: number, top: number) => ({ left, top, width: 0, height: 0 });
const place = (request: Partial<PlacementRequest>) =>
  placePopup({
    anchor: point(0, 0),
    popup: { width: 200, height: 300 },
    room,
    orientation: 'horizontal',
    rightToLeft: false,
    gap: 0,
    ...request,
  });

describe('placePopup', () => {
  it.each([
    [10, 10, 10, 10],
    [990, 10, 790, 10],
    [10, 590, 10, 290],
    [990, 590, 790, 290],
  ])('puts the corner that fits at the point (%i, %i)', (x, y, left, top) => {
    expect(place({ anchor: point(x, y) })).toMatchObject({ left, top });
  });

  it('opens towards the end of the line', () => {
    expect(place({ anchor: point(500, 10), rightToLeft: true }).left).toBe(300);
    const anchor = { left: 500, top: 10, width: 80, height: 30 };
    expect(place({ anchor, orientation: 'vertical', rightToLeft: true }).left).toBe(380);
  });

  it('goes under an element, else over it, else scrolls on the larger side', () => {
    const at = (top: number) =>
      place({ anchor: { left: 50, top, width: 80, height: 30 }, orientation: 'vertical', gap: 4 });
    expect(at(100)).toEqual({ left: 50, top: 134, width: 200, height: 300 });
    expect(at(500)).toMatchObject({ top: 196, height: 300 });
    expect(at(280)).toMatchObject({ top: 314, height: 286 });
    expect(at(290)).toMatchObject({ top: 0, height: 286 });
  });

  it('covers an element that leaves no useful room', () => {
    expect(place({ anchor: { left: 0, top: 20, width: 80, height: 560 }, orientation: 'vertical' }).height).toBe(300);
  });

  it('always stays inside the room', () => {
    const length = fc.integer({ min: 0, max: 3000 });
    const offset = fc.integer({ min: -3000, max: 3000 });
    const box = fc.record({ left: offset, top: offset, width: length, height: length });
    const orientation = fc.constantFrom('vertical' as const, 'horizontal' as const);
    const requests = fc.record({
      anchor: box,
      popup: box,
      room: box,
      orientation,
      rightToLeft: fc.boolean(),
      gap: fc.nat(10),
    });
    fc.assert(
      fc.property(requests, (request) => {
        const { left, top, width, height } = placePopup(request);
        const bounds = request.room;
        expect(Math.min(left - bounds.left, top - bounds.top, width, height)).toBeGreaterThanOrEqual(0);
        expect(left + width).toBeLessThanOrEqual(bounds.left + bounds.width);
        expect(top + height).toBeLessThanOrEqual(bounds.top + bounds.height);
      }),
    );
  });
});
