'use client';

import type { FormLayout } from '@rolltop/core';
import { useWording } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { cellProps } from './cell-props.js';
import { Field } from './field.js';
import { FormSection } from './form-section.js';

export function LayoutItems({ layout }: { layout: FormLayout }): ReactNode {
  const translate = useWording();
  return layout.map((item, index) => {
    if (typeof item === 'string') return <Field key={`field ${item}`} name={item} />;
    if ('text' in item) {
      return (
        <p key={index} {...cellProps(item.span, 'rolltop-form-text')}>
          {translate(item.text)}
        </p>
      );
    }
    const { items, ...section } = item;
    return (
      <FormSection key={index} {...section}>
        <LayoutItems layout={items} />
      </FormSection>
    );
  });
}
