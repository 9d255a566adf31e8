'use client';

import { ClientSideRowModelModule, NumberFilterModule, RowSelectionModule, type ColDef } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import type { ReactNode } from 'react';
import { WithFlights, type Flight } from '../../with-flights';

const modules = [ClientSideRowModelModule, NumberFilterModule, RowSelectionModule];
const columns = (['delay', 'distance', 'time'] as const).map((field): ColDef<Flight> => ({
  field,
  flex: 1,
  filter: true,
}));
const rowSelection = {
  mode: 'multiRow',
  checkboxes: false,
  headerCheckbox: false,
  enableClickSelection: true,
} as const;

/** The same size, row height and abilities as Weft's page: sorting, filters and row selection. */
function Grid({ flights }: { flights: Flight[] }): ReactNode {
  return (
    <AgGridReact
      modules={modules}
      rowData={flights}
      columnDefs={columns}
      rowSelection={rowSelection}
      rowHeight={35}
      headerHeight={38}
    />
  );
}

export default function Page(): ReactNode {
  return <WithFlights Grid={Grid} />;
}
