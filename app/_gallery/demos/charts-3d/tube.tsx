import { extend } from '@react-three/fiber';
import type { WSeriesRendererProps } from 'next-weft/components/charts-3d';
import { useEffect, useMemo, type ReactNode } from 'react';
import {
  AmbientLight,
  CatmullRomCurve3,
  Color,
  DirectionalLight,
  Float32BufferAttribute,
  MeshPhongMaterial,
  TubeGeometry,
  Vector3,
} from 'three';

extend({ AmbientLight, DirectionalLight, MeshPhongMaterial });

const SIDES = 12;

/** Draws a series as a lit tube. Anything of React Three Fiber works in here. */
export default function Tube({ positions, colorOf }: WSeriesRendererProps): ReactNode {
  // Wt's updateGL: build again when the data, the axes or the colours change.
  const geometry = useMemo(() => {
    const points = Array.from({ length: positions.length / 3 }, (_, point) =>
      new Vector3().fromArray(positions, 3 * point),
    );
    const curve = new CatmullRomCurve3(points);
    const tube = new TubeGeometry(curve, points.length - 1, 0.035, SIDES);
    const colors = points.flatMap((_, ring) => {
      const point = Math.round(curve.getUtoTmapping(ring / (points.length - 1), 0) * (points.length - 1));
      return Array.from({ length: SIDES + 1 }, () => new Color(colorOf(point)).toArray()).flat();
    });
    return tube.setAttribute('color', new Float32BufferAttribute(colors, 3));
  }, [positions, colorOf]);
  // Wt's deleteAllGLResources.
  useEffect(() => () => geometry.dispose(), [geometry]);

  return (
    <>
      <ambientLight intensity={1.7} />
      <directionalLight position={[-1, -2, 3]} intensity={1.9} />
      <mesh geometry={geometry}>
        <meshPhongMaterial vertexColors shininess={70} specular="#555" />
      </mesh>
    </>
  );
}
