import { useState } from 'react';
import { NumberField } from 'rolltop';
import { createViewModel, field } from 'rolltop/core';
import { useField, useFocusWithin } from 'rolltop/hooks';

export function BoundWeight() {
  const [parcel] = useState(() =>
    createViewModel({ weight: field.decimal({ label: 'Weight', rules: 'required|numeric|between:0,30' }) }),
  );
  const weight = useField(parcel, 'weight');
  const { focusWithinProps } = useFocusWithin({ onFocusWithinChange: (within) => within || weight.field.touch() });
  return (
    <NumberField
      label={weight.label}
      required={weight.required}
      issues={weight.issues}
      text={weight.text}
      onTextChange={(text) => weight.field.setText(text)}
      suffix="kg"
      style={{ maxWidth: 220 }}
      {...focusWithinProps}
    />
  );
}
