import { useLayoutEffect, useRef, type ChangeEvent, type KeyboardEvent, type ReactNode } from 'react';
import { WDate } from '../../lib/core/date.js';
import { editText, parseCellText } from '../../lib/model/view/cell-text.js';
import { validatorOf, type WViewColumn } from '../../lib/model/view/view-columns.js';
import { useTr } from '../text/use-tr.js';
import type { WItemEditor } from './abstract-item-delegate.js';
import { ViewIcon } from './view-icon.js';

/** The props of the standard editor. */
export interface CellEditorProps {
  editor: WItemEditor<string>;
  column: WViewColumn;
}

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const PLACEHOLDERS: Partial<Record<WViewColumn['type'], string>> = {
  date: '2024-12-31',
  time: '14:05',
  dateTime: '2024-12-31 14:05',
};

/** Takes the focus if its cell has it, with the caret at the end so that typing goes on. */
function takeFocus(field: Field | null): void {
  if (!field) return;
  if (field.closest('[role=gridcell]') === document.activeElement) field.focus({ preventScroll: true });
  if ('setSelectionRange' in field) field.setSelectionRange(field.value.length, field.value.length);
}

function ChoiceEditor({ editor, column }: CellEditorProps): ReactNode {
  const { locale } = useTr();
  const { state, setEditState } = editor;
  const labels = (column.choices ?? []).map(({ value }) => editText(value, column, locale));
  const typed =
    state === '' || labels.includes(state)
      ? state
      : labels.find((label) => label.toLowerCase().startsWith(state.toLowerCase()));
  // A letter typed over the cell picks the first choice that begins with it.
  useLayoutEffect(() => {
    if (typed !== undefined && typed !== state) setEditState(typed);
  }, [typed, state, setEditState]);
  const others = [
    ...(validatorOf(column)?.isMandatory() && state !== '' ? [] : ['']),
    ...(typed === undefined ? [state] : []),
  ];
  return (
    <select {...editor.inputProps} ref={takeFocus} value={state} onChange={(event) => setEditState(event.target.value)}>
      {[...others, ...labels].map((label, position) => (
        <option key={position} value={label}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** A day is typed as text, which a refusal can keep. The browser's calendar fills in that text, with no time zone. */
function DateEditor({ editor, column }: CellEditorProps): ReactNode {
  const tr = useTr();
  const field = useRef<HTMLInputElement>(null);
  const calendar = useRef<HTMLInputElement>(null);
  const { value } = parseCellText(editor.state, column, tr.locale);
  useLayoutEffect(() => takeFocus(field.current), []);
  return (
    <>
      <input
        {...editor.inputProps}
        ref={field}
        value={editor.state}
        placeholder={PLACEHOLDERS.date}
        autoComplete="off"
        onChange={(event) => editor.setEditState(event.target.value)}
        onKeyDown={(event) => event.altKey && event.key === 'ArrowDown' && calendar.current?.showPicker()}
      />
      <input
        ref={calendar}
        type="date"
        value={value instanceof WDate ? value.toIsoString() : ''}
        onChange={(event) => {
          editor.setEditState(event.target.value);
          field.current?.focus();
        }}
      />
      <button
        type="button"
        className="Wt-itemview-tool"
        tabIndex={-1}
        aria-label={tr('Weft.ItemView.PickDate')}
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => calendar.current?.showPicker()}
      >
        <ViewIcon name="calendar" />
      </button>
    </>
  );
}

/** The field for a column's type. Enter, Tab and Escape are the view's. */
export function CellEditor({ editor, column }: CellEditorProps): ReactNode {
  if (column.choices) return <ChoiceEditor editor={editor} column={column} />;
  if (column.type === 'date') return <DateEditor editor={editor} column={column} />;
  const common = {
    ...editor.inputProps,
    ref: takeFocus,
    value: editor.state,
    autoComplete: 'off',
    onChange: (event: ChangeEvent<Field>) => editor.setEditState(event.target.value),
  };
  // A phone's decimal pad has no minus, so numbers get the whole keyboard too.
  if (column.type !== 'text') return <input {...common} placeholder={PLACEHOLDERS[column.type]} enterKeyHint="done" />;

  function breakLine(event: KeyboardEvent<HTMLTextAreaElement>): void {
    if (event.key !== 'Enter' || !event.altKey) return;
    event.preventDefault();
    const field = event.currentTarget;
    field.setRangeText('\n', field.selectionStart, field.selectionEnd, 'end');
    editor.setEditState(field.value);
  }
  // An <input> would drop the line breaks of a pasted cell.
  return <textarea {...common} rows={1} dir="auto" enterKeyHint="done" onKeyDown={breakLine} />;
}
