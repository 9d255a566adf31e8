import type { WPaintDevice, WPaintFunction } from '../paint-device.js';
import { WPainter } from '../painter.js';

/** Paints a whole picture, and returns the device. */
export function paintOn<Device extends WPaintDevice>(device: Device, paint: WPaintFunction) {
  const painter = new WPainter(device);
  paint(painter);
  painter.end();
  return device;
}
