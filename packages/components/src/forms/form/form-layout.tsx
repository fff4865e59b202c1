'use client';

import type { FormLayout } from '@rolltop/core';
import { useWording } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { cellProps } from './cell-props.js';
import { Field } from './field.js';
import { FormSection } from './form-section.js';

export function Layout({ layout }: { layout: FormLayout }): ReactNode {
  const word = useWording();
  return layout.map((item, index) => {
    if (typeof item === 'string') return <Field key={`field ${item}`} name={item} />;
    if ('text' in item) {
      return (
        <p key={index} {...cellProps(item.span, 'rolltop-form-text')}>
          {word(item.text)}
        </p>
      );
    }
    const { items, ...section } = item;
    return (
      <FormSection key={index} {...section}>
        <Layout layout={items} />
      </FormSection>
    );
  });
}
