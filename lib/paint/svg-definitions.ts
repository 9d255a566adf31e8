import type { WColor } from '../core/color.js';
import { escapeXml } from '../core/xml-text.js';
import type { WGradient } from './gradient.js';
import { opaqueHex, themedText } from './paint-color.js';
import type { WPainterPath } from './painter-path.js';
import type { WShadow } from './shadow.js';
import { pathData, svgNumber } from './svg-path-data.js';

/** Two 32-bit multiplicative hashes side by side. */
function hash(text: string): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    a = Math.imul(a ^ text.charCodeAt(at), 0x01000193);
    b = Math.imul(b ^ text.charCodeAt(at), 0x5bd1e995);
    b ^= b >>> 15;
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36);
}

/** Numbers as attributes, each with a space before it. */
export function numberAttributes(values: Record<string, number>, steps: number): string {
  let text = '';
  for (const name in values) text += ` ${name}="${svgNumber(values[name] ?? 0, steps)}"`;
  return text;
}

/**
 * The colours of a picture, and its gradients, clip paths, filters and images. An id comes from the content that it
 * names: it is the same on server and client, and pictures or fragments that share an id mean the same thing by it.
 */
export class SvgDefinitions {
  readonly #ids = new Map<string, string>();
  readonly #prefix: string;
  readonly #inline: boolean;
  #markup = '';

  constructor(prefix: string, inline: boolean) {
    this.#prefix = `w${prefix.replace(/[^\w-]/g, '')}`;
    this.#inline = inline;
  }

  /** The `<defs>` element, if there is anything in it. */
  markup(): string {
    return this.#markup && `<defs>${this.#markup}</defs>`;
  }

  /** Adds an element once, and returns its id. `rest` is what follows the tag's name. */
  define(tag: string, rest: string): string {
    let id = this.#ids.get(rest);
    if (id === undefined) {
      this.#ids.set(rest, (id = this.#prefix + hash(rest)));
      this.#markup += `<${tag} id="${id}"${rest}</${tag}>`;
    }
    return id;
  }

  /** A colour as attributes. Its alpha goes apart, which SVG 1.1 viewers need. */
  color(name: string, opacityName: string, color: WColor, opacity = 1): string {
    const themed = this.#inline ? themedText(color) : undefined;
    const alpha = themed ? opacity : (opacity * color.alpha) / 255;
    return ` ${name}="${themed ? escapeXml(themed) : opaqueHex(color)}"${alpha < 1 ? ` ${opacityName}="${svgNumber(alpha)}"` : ''}`;
  }

  /** The attributes that fill or stroke with a pen or a brush. */
  paint(
    name: 'fill' | 'stroke',
    { color, gradient }: { color: WColor; gradient?: WGradient },
    opacity: number,
    steps: number,
  ): string {
    const opacityName = name === 'fill' ? 'fill-opacity' : 'stroke-opacity';
    if (!gradient || gradient.flatColor) return this.color(name, opacityName, gradient?.flatColor ?? color, opacity);
    const faded = opacity < 1 ? ` ${opacityName}="${svgNumber(opacity)}"` : '';
    return ` ${name}="url(#${this.#gradient(gradient, steps)})"${faded}`;
  }

  /** The attribute that clips to a path. */
  clip(path: WPainterPath): string {
    return ` clip-path="url(#${this.define('clipPath', `><path d="${pathData(path)}"/>`)})"`;
  }

  /** The attribute that adds a shadow. The region reaches past the picture, so that shapes outside cast into it. */
  shadow({ offsetX, offsetY, blur, color }: WShadow, width: number, height: number): string {
    const margin = Math.max(Math.abs(offsetX), Math.abs(offsetY)) + 2 * blur;
    const region = numberAttributes(
      { x: -margin, y: -margin, width: width + 2 * margin, height: height + 2 * margin },
      1,
    );
    const shape = numberAttributes({ dx: offsetX, dy: offsetY, stdDeviation: blur / 2 }, 100);
    const effect = `<feDropShadow${shape}${this.color('flood-color', 'flood-opacity', color)}/>`;
    const id = this.define(
      'filter',
      ` filterUnits="userSpaceOnUse"${region} color-interpolation-filters="sRGB">${effect}`,
    );
    return ` filter="url(#${id})"`;
  }

  #gradient({ shape, colorStops }: WGradient, steps: number): string {
    const place: Record<string, number> =
      shape.style === 'linear'
        ? { x1: shape.x1, y1: shape.y1, x2: shape.x2, y2: shape.y2 }
        : { cx: shape.x, cy: shape.y, r: shape.radius, fx: shape.focusX, fy: shape.focusY };
    const stops = colorStops.map(
      ({ position, color }) =>
        `<stop offset="${svgNumber(position, 1e4)}"${this.color('stop-color', 'stop-opacity', color)}/>`,
    );
    return this.define(
      `${shape.style}Gradient`,
      ` gradientUnits="userSpaceOnUse"${numberAttributes(place, steps)}>${stops.join('')}`,
    );
  }
}
