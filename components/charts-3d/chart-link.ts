import type { PointRef } from '../../lib/chart/3d/scene/pick.js';
import type { WMatrix4x4 } from '../../lib/core/matrix-4x4.js';
import type { WSelectionRange } from '../../lib/model/selection/item-selection-model.js';

/** What ties a figure to its chart and model, where those are in the browser. */
export interface ChartLink {
  /** For each series, the selected cells of its model. */
  selected: Required<WSelectionRange>[][];
  /** Whether a click on a point does anything. */
  clickable: boolean;
  /** Gets undefined when the camera is back at the chart's own. */
  onCamera: (camera: WMatrix4x4 | undefined) => void;
  onHover: (at: PointRef | undefined) => void;
  /** `adds` is whether a key was held that adds to a selection. */
  onClick: (at: PointRef | undefined, adds: boolean) => void;
}
