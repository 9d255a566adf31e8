import { WString } from 'next-weft/core';
import { WStandardItem, WStandardItemModel } from 'next-weft/model';

const MOONS = {
  Mars: { Phobos: 11, Deimos: 6 },
  Jupiter: { Io: 1822, Europa: 1561, Ganymede: 2634, Callisto: 2410 },
  Saturn: { Enceladus: 252, Rhea: 764, Titan: 2575 },
  Neptune: { Triton: 1353 },
};

/** Planets, each with some of its moons and their mean radius under it. */
export function moons(): WStandardItemModel {
  const rows = Object.entries(MOONS).map(([name, radii]) => {
    const planet = new WStandardItem(name);
    planet.appendRows(Object.entries(radii));
    return [planet];
  });
  return WStandardItemModel.fromRows(rows, [
    { id: 'name', header: WString.tr('demo.models.name') },
    { id: 'radius', header: WString.tr('demo.models.radius'), format: "%'d", editable: true },
  ]);
}
