import type { StoryObj } from '@storybook/react-vite';
import type { ComponentType } from 'react';

/** A story that runs an example file and shows that file, imported with `?raw`, as its source. */
export function example(Example: ComponentType, code: string): StoryObj {
  return {
    render: () => <Example />,
    parameters: { controls: { disable: true }, docs: { source: { code, language: 'tsx' } } },
  };
}
