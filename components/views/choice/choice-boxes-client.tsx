'use client';

import type { ReactNode } from 'react';
import type { Choice } from '../../../lib/model/items/choices.js';
import { WModelIndex } from '../../../lib/model/items/model-index.js';
import { FieldFrame } from '../../forms/field-frame.js';
import type { SentChoiceProps, WComboBoxProps, WSelectionBoxProps } from './choice-props.js';
import { useChoiceField } from './use-choice-field.js';

function Options({ choices }: { choices: Choice[] }): ReactNode {
  const runs: Choice[][] = [];
  for (const choice of choices) {
    const run = runs.at(-1);
    if (run && run[0]?.group === choice.group) run.push(choice);
    else runs.push([choice]);
  }
  return runs.flatMap((run, position) => {
    const group = run[0]?.group;
    const options = run.map(({ id, value, label, toolTip, styleClass, disabled }) => (
      <option key={`row ${id}`} data-row={id} value={value} title={toolTip} className={styleClass} disabled={disabled}>
        {label}
      </option>
    ));
    return group === undefined ? (
      options
    ) : (
      <optgroup key={position} label={group}>
        {options}
      </optgroup>
    );
  });
}

/** The browser's side of WComboBox. */
export function ComboBoxClient(props: SentChoiceProps<WComboBoxProps>): ReactNode {
  const { value, defaultValue, placeholder, selectionModel, onChange } = props;
  // A box whose owner says that no row is chosen must not show, or submit, the first.
  const isOwned = value !== undefined || selectionModel !== undefined;
  const { parts, control, choices, chosen } = useChoiceField(props, {
    className: 'Wt-combobox',
    value: value === undefined ? undefined : [value],
    defaultValue: defaultValue === undefined ? [] : [defaultValue],
    isMultiple: false,
    defaultsToFirst: placeholder === undefined && !isOwned,
    onChange: ([text = ''], [index = WModelIndex.root]) => onChange?.(text, index),
  });

  return (
    <FieldFrame parts={parts}>
      <span className="Wt-combobox-box">
        <select {...control} className="Wt-control" data-empty={chosen.length === 0 || undefined}>
          {(placeholder !== undefined || chosen.length === 0) && <option value="">{placeholder}</option>}
          <Options choices={choices} />
        </select>
      </span>
    </FieldFrame>
  );
}

/** The browser's side of WSelectionBox. */
export function SelectionBoxClient(props: SentChoiceProps<WSelectionBoxProps>): ReactNode {
  const { value, defaultValue = [], selectionMode, verticalSize = 5, onChange } = props;
  const { parts, control, choices } = useChoiceField(props, {
    className: 'Wt-selectionbox',
    value,
    defaultValue,
    isMultiple: selectionMode === 'extended',
    defaultsToFirst: false,
    onChange: (values, indexes) => onChange?.(values, indexes),
  });

  return (
    <FieldFrame parts={parts}>
      {/* With a size of 1 a browser would draw a combo box. */}
      <select {...control} className="Wt-control" size={Math.max(2, verticalSize)}>
        <Options choices={choices} />
      </select>
    </FieldFrame>
  );
}
