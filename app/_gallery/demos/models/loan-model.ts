import { WString } from 'next-weft/core';
import { WAbstractTableModel, WModelIndex, type ItemDataRole } from 'next-weft/model';

const AMOUNT = 250_000;
const RATE = 0.04;
const COLUMNS = ['year', 'interest', 'repaid', 'balance'] as const;

/** An annuity, year by year. It stores nothing but the term. */
export class LoanModel extends WAbstractTableModel {
  #years: number;

  constructor(years: number) {
    super();
    this.#years = years;
    COLUMNS.forEach((id, column) => {
      this.setHeaderData(column, WString.tr(`demo.models.${id}`));
      this.setHeaderData(column, 'horizontal', { id, format: id === 'year' ? '%d' : "%'.2f" }, 'column');
    });
  }

  rowCount(parent = WModelIndex.root): number {
    return parent.isValid() ? 0 : this.#years;
  }

  columnCount(parent = WModelIndex.root): number {
    return parent.isValid() ? 0 : COLUMNS.length;
  }

  data({ row, column }: WModelIndex, role: ItemDataRole = 'display'): unknown {
    if (role !== 'display') return undefined;
    const whole = (1 + RATE) ** this.#years;
    const after = (years: number): number => (AMOUNT * (whole - (1 + RATE) ** years)) / (whole - 1);
    return [row + 1, after(row) * RATE, after(row) - after(row + 1), after(row + 1)][column];
  }

  setYears(years: number): void {
    const before = this.#years;
    if (years > before) {
      this.beginInsertRows(WModelIndex.root, before, years - 1);
      this.#years = years;
      this.endInsertRows();
    } else if (years < before) {
      this.beginRemoveRows(WModelIndex.root, years, before - 1);
      this.#years = years;
      this.endRemoveRows();
    }
    this.dataChanged.emit(this.index(0, 1), this.index(years - 1, 3));
  }
}
