import { WForm, WPushButton } from 'next-weft/components/forms';
import { useTr } from 'next-weft/components/text';
import { WComboBox, WSelectionBox } from 'next-weft/components/views';
import { WString } from 'next-weft/core';
import { WObjectModel } from 'next-weft/model';
import type { ReactNode } from 'react';
import { planMission } from './mission-action';
import { moons } from './moons';

const destinations = moons();

const instruments = new WObjectModel(
  [
    { code: 'CAM', name: WString.tr('demo.models.camera') },
    { code: 'RAD', name: WString.tr('demo.models.radar') },
    { code: 'SPEC', name: WString.tr('demo.models.spectrometer') },
    { code: 'MAG', name: WString.tr('demo.models.magnetometer') },
  ],
  ['name', 'code'],
);

export default function ChoicesInForms(): ReactNode {
  const tr = useTr();
  return (
    <WForm action={planMission} maximumWidth="22rem">
      <WComboBox
        name="moon"
        model={destinations}
        label={tr('demo.models.destination')}
        placeholder={tr('demo.models.choose')}
        mandatory
      />
      <WSelectionBox
        name="instruments"
        model={instruments}
        valueColumn="code"
        defaultValue={['CAM']}
        selectionMode="extended"
        verticalSize={4}
        label={tr('demo.models.instruments')}
        description={tr('demo.models.instrumentsHint')}
      />
      <div>
        <WPushButton type="submit" look="primary">
          {tr('demo.models.plan')}
        </WPushButton>
      </div>
    </WForm>
  );
}
