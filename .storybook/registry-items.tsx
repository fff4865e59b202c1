import { Source } from '@storybook/addon-docs/blocks';
import { type ReactNode, useEffect, useState } from 'react';

interface Item {
  name: string;
  description: string;
  categories: string[];
  dependencies: string[];
  files: unknown[];
}

const addressOf = (name: string): string => new URL(`r/${name}.json`, location.href).href;

/** The command that copies some items from the registry of this very Storybook. */
export function AddCommand({ names }: { names: string[] }): ReactNode {
  return <Source language="bash" code={`npx shadcn@4 add ${names.map(addressOf).join(' \\\n  ')}`} />;
}

/** A table of the registry's items that come from some layers. */
export function RegistryItems({ layers }: { layers: string[] }): ReactNode {
  const [items, setItems] = useState<Item[] | null>([]);
  useEffect(() => {
    fetch(addressOf('registry'))
      .then((response) => response.json())
      .then((registry) => setItems(registry.items))
      .catch(() => setItems(null));
  }, []);

  if (!items) return <p>The list could not be loaded from {addressOf('registry')}.</p>;
  return (
    <table>
      <thead>
        <tr>
          <th>Item</th>
          <th>What it is</th>
          <th>Files</th>
          <th>Packages</th>
        </tr>
      </thead>
      <tbody>
        {items
          .filter(({ categories }) => categories.some((layer) => layers.includes(layer)))
          .map(({ name, description, files, dependencies }) => (
            <tr key={name}>
              <td style={{ whiteSpace: 'nowrap' }}>
                <a href={addressOf(name)}>{name}</a>
              </td>
              <td>{description.split('`').map((text, at) => (at % 2 ? <code key={at}>{text}</code> : text))}</td>
              <td>{files.length}</td>
              <td>{dependencies.map((dependency) => dependency.replace(/(?<=.)@.*/, '')).join(', ')}</td>
            </tr>
          ))}
      </tbody>
    </table>
  );
}
