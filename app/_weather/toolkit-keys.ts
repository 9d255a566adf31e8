/** The toolkit's messages that a table and a chart use in the browser. */
export const TABLE_AND_CHART_KEYS = [
  'Weft.ItemView',
  'Wt.WAbstractItemView',
  'Weft.WModel',
  'Weft.WResource',
  'Weft.WChart',
];
