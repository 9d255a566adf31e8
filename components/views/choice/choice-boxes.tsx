import type { ReactNode } from 'react';
import { sendChoices } from '#send-choices';
import { sendField } from '../../forms/field-props.js';
import { useTr } from '../../text/use-tr.js';
import { ComboBoxClient, SelectionBoxClient } from './choice-boxes-client.js';
import type { WComboBoxProps, WSelectionBoxProps } from './choice-props.js';

/** A field that drops down the rows of a model, to choose one. */
export function WComboBox(props: WComboBoxProps): ReactNode {
  return <ComboBoxClient {...sendField(props)} model={sendChoices(props, useTr().locale)} />;
}

/** A field that lists the rows of a model, to choose one or several. */
export function WSelectionBox(props: WSelectionBoxProps): ReactNode {
  return <SelectionBoxClient {...sendField(props)} model={sendChoices(props, useTr().locale)} />;
}
