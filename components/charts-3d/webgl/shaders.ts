import { RIMMED_SIZE } from '../../../lib/chart/3d/twin/paint-marks.js';

// Colours stay in sRGB from the model to the screen, so that a pixel has the very colour that the twin paints.

/** Markers. `MARKER` is 0 for a square, 1 a circle, 2 a triangle, 3 a diamond, and 4 a sprite. */
export const DOTS = {
  vertexShader: `
    attribute vec4 own;
    attribute float size;
    uniform vec3 base;
    uniform float pixelRatio;
    flat varying vec4 mark;
    void main() {
      mark = vec4(mix(base, own.rgb, own.a), size);
      gl_PointSize = size * pixelRatio;
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  fragmentShader: `
    uniform sampler2D sprite;
    uniform float pixelRatio;
    flat varying vec4 mark;
    void main() {
      gl_FragColor = vec4(mark.rgb, 1.0);
      #if MARKER == 4
        if (texture2D(sprite, vec2(gl_PointCoord.x, 1.0 - gl_PointCoord.y)).a < 0.5) discard;
      #elif MARKER > 0
        vec2 at = gl_PointCoord - 0.5;
        #if MARKER == 1
          float inside = (0.5 - length(at)) * mark.a;
          if (mark.a >= ${RIMMED_SIZE}.0) gl_FragColor.rgb *= mix(0.72, 1.0, clamp((inside - 0.7) * pixelRatio + 0.5, 0.0, 1.0));
        #elif MARKER == 2
          float inside = min(0.32 - at.y, (at.y + 0.5) * 0.486 - abs(at.x) * 0.874) * mark.a;
        #else
          float inside = (0.457 - abs(at.x) - abs(at.y)) * 0.707 * mark.a;
        #endif
        gl_FragColor.a = min(1.0, inside * pixelRatio + 0.5);
        if (gl_FragColor.a < 0.25) discard;
      #endif
    }`,
};

/** Faces and lines. With `LEVELS` the colour comes from a texture, with `OWN` from the vertices, with `SHADES` it is lit. */
export const SOLIDS = {
  vertexShader: `
    attribute vec4 own;
    attribute float shade;
    attribute float level;
    uniform vec3 base;
    varying vec3 place;
    varying vec2 surface;
    flat varying vec3 fill;
    void main() {
      fill = base;
      surface = vec2(0.0, 1.0);
      #ifdef OWN
        fill = mix(base, own.rgb, own.a);
      #endif
      #ifdef LEVELS
        surface.x = level;
      #endif
      #ifdef SHADES
        surface.y = shade;
      #endif
      place = position;
      gl_Position = projectionMatrix * (modelViewMatrix * vec4(position, 1.0));
    }`,
  fragmentShader: `
    uniform sampler2D scale;
    uniform vec3 low;
    uniform vec3 high;
    uniform float alpha;
    varying vec3 place;
    varying vec2 surface;
    flat varying vec3 fill;
    // A pixel on an edge is sampled a little outside its face, which must not count as outside the bounds.
    void main() {
      vec3 slack = min(fwidth(place), 0.002);
      if (any(lessThan(place, low - slack)) || any(greaterThan(place, high + slack))) discard;
      #ifdef LEVELS
        vec3 color = texture2D(scale, vec2(surface.x, 0.5)).rgb;
      #else
        vec3 color = fill;
      #endif
      gl_FragColor = vec4(color * min(1.0, surface.y), alpha);
    }`,
};
