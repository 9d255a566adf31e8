import { fromWire } from '../../core/wire.js';
import type { WStandardItemModel } from '../standard/standard-item-model.js';
import type { WModelSnapshot } from './model-snapshot.js';
import { restoreWith } from './restore-with.js';

/** A new model with the content of a snapshot. Edits to it stay where it is. */
export function restoreModel(snapshot: WModelSnapshot): WStandardItemModel {
  return restoreWith(snapshot, fromWire);
}
