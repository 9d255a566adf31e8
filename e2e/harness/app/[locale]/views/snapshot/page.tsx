import { WTableView } from 'next-weft/components/views';
import { WColor } from 'next-weft/core';
import { createOrders } from '../resources';

export default async function Page({ searchParams }) {
  const state = await searchParams;
  const models = { a: createOrders(120), b: createOrders(120) };
  models.b.setDataAt(100, 1, new WColor('#ff0000'), 'markerPenColor');
  return ['a', 'b'].map((name) => (
    <WTableView key={name} model={models[name]} state={state} statePrefix={`${name}.`} label={name} height={300} />
  ));
}
