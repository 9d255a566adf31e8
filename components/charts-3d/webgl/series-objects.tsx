import { useThree } from '@react-three/fiber';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  DoubleSide,
  NearestFilter,
  TextureLoader,
  type ShaderMaterialParameters,
  type Texture,
} from 'three';
import type { SeriesLooks } from '../../../lib/chart/3d/chart-3d-spec.js';
import { colorTable } from '../../../lib/chart/3d/color-scale.js';
import type { Dots, Faces, Lines, Shapes } from '../../../lib/chart/3d/scene/shapes.js';
import type { Bounds } from '../../../lib/chart/3d/scene/space.js';
import { withBasePath } from '../../../lib/core/base-path.js';
import { WColor } from '../../../lib/core/color.js';
import { DOTS, SOLIDS } from './shaders.js';

/** In the order that the shader numbers them. */
const MARKERS = ['square', 'circle', 'triangle', 'diamond', 'sprite'];
/** The widest texture that every WebGL 2 device takes. */
const SCALE_WIDTH = 2048;

const rgb = ({ red, green, blue }: WColor): number[] => [red / 255, green / 255, blue / 255];
const bytesOf = ({ buffer, byteOffset, byteLength }: Uint32Array): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);
const uniforms = (...names: string[]): ShaderMaterialParameters['uniforms'] =>
  Object.fromEntries(names.map((name) => [name, { value: null }]));

function useDisposed<Resource extends { dispose: () => void } | undefined>(resource: Resource): Resource {
  useEffect(() => () => resource?.dispose(), [resource]);
  return resource;
}

function geometryOf({
  positions,
  colors,
  sizes,
  shades,
  levels,
  indices,
}: Pick<Lines, 'positions'> & Partial<Dots & Faces>): BufferGeometry {
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3));
  if (colors) geometry.setAttribute('own', new BufferAttribute(bytesOf(colors), 4, true));
  for (const [name, values] of Object.entries({ size: sizes, shade: shades, level: levels })) {
    if (values) geometry.setAttribute(name, new BufferAttribute(values, 1));
  }
  return indices ? geometry.setIndex(new BufferAttribute(indices, 1)) : geometry;
}

function useGeometry(shape: Dots | Faces | Lines): BufferGeometry {
  return useDisposed(useMemo(() => geometryOf(shape), [shape]));
}

/** The image at a URL, once it is there. Until then, and if it fails, points keep their marker. */
function useSprite(url: string): Texture | undefined {
  const [loaded, setLoaded] = useState<{ url: string; texture: Texture }>();
  useEffect(() => {
    if (!url) return undefined;
    const onError = (): void =>
      reportError(new Error(`WChart3D could not load the point sprite ${url.slice(0, 80)}. Check its address.`));
    const texture = new TextureLoader().load(withBasePath(url), () => setLoaded({ url, texture }), undefined, onError);
    Object.assign(texture, { minFilter: NearestFilter, magFilter: NearestFilter, generateMipmaps: false });
    return () => {
      texture.dispose();
    };
  }, [url]);
  return useDisposed(loaded?.url === url ? loaded.texture : undefined);
}

function DotsObject({ dots, looks, color }: { dots: Dots; looks: SeriesLooks; color: WColor }): ReactNode {
  const pixelRatio = useThree(({ viewport }) => viewport.dpr);
  const sprite = useSprite(looks.sprite);
  const marker = sprite ? 'sprite' : looks.marker;
  const material = useMemo(
    () => ({
      ...DOTS,
      defines: { MARKER: MARKERS.indexOf(marker) },
      uniforms: uniforms('base', 'pixelRatio', 'sprite'),
      transparent: marker !== 'square',
    }),
    [marker],
  );
  return (
    <points geometry={useGeometry(dots)} frustumCulled={false}>
      <shaderMaterial
        args={[material]}
        uniforms-base-value={rgb(color)}
        uniforms-pixelRatio-value={pixelRatio}
        uniforms-sprite-value={sprite ?? null}
      />
    </points>
  );
}

interface SolidMaterialProps {
  shape: Faces | Lines;
  color: WColor;
  bounds: Bounds;
  scale?: Texture;
}

function SolidMaterial({ shape, color, bounds: [low, high], scale }: SolidMaterialProps): ReactNode {
  const [isFace, OWN, LEVELS] = ['indices' in shape, Boolean(shape.colors), Boolean(scale)];
  const material = useMemo(() => {
    // Faces give way a little, so that the lines on them show.
    const own = isFace
      ? { side: DoubleSide, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 }
      : { transparent: true, depthWrite: false };
    return {
      ...SOLIDS,
      ...own,
      defines: { OWN, LEVELS, SHADES: isFace },
      uniforms: uniforms('base', 'low', 'high', 'alpha', 'scale'),
    };
  }, [isFace, OWN, LEVELS]);
  return (
    <shaderMaterial
      args={[material]}
      uniforms-base-value={rgb(color)}
      uniforms-low-value={low}
      uniforms-high-value={high}
      uniforms-alpha-value={'opacity' in shape ? shape.opacity : 1}
      uniforms-scale-value={scale ?? null}
    />
  );
}

function FacesObject({
  faces,
  looks,
  ...material
}: { faces: Faces; looks: SeriesLooks } & Omit<SolidMaterialProps, 'shape'>): ReactNode {
  const stops = faces.levels && JSON.stringify(looks.colorScale);
  const scale = useMemo(() => {
    if (!stops) return undefined;
    return Object.assign(new DataTexture(bytesOf(colorTable(JSON.parse(stops), SCALE_WIDTH)), SCALE_WIDTH, 1), {
      needsUpdate: true,
    });
  }, [stops]);
  return (
    <mesh geometry={useGeometry(faces)} frustumCulled={false}>
      <SolidMaterial shape={faces} scale={useDisposed(scale)} {...material} />
    </mesh>
  );
}

function LinesObject({ lines, ...material }: { lines: Lines } & Omit<SolidMaterialProps, 'shape'>): ReactNode {
  return (
    <lineSegments geometry={useGeometry(lines)} frustumCulled={false}>
      <SolidMaterial shape={lines} {...material} />
    </lineSegments>
  );
}

/** The three.js objects of a series. Their buffers last as long as its shapes do. */
export function SeriesObjects({
  shapes: { dots, faces, lines, bounds },
  looks,
  color,
}: {
  shapes: Shapes;
  looks: SeriesLooks;
  color: WColor;
}): ReactNode {
  return (
    <>
      {faces && <FacesObject faces={faces} looks={looks} color={color} bounds={bounds} />}
      {dots && <DotsObject dots={dots} looks={looks} color={color} />}
      {lines.map((some, index) => (
        <LinesObject
          key={index}
          lines={some}
          color={some.color === looks.color ? color : new WColor(some.color)}
          bounds={bounds}
        />
      ))}
    </>
  );
}
