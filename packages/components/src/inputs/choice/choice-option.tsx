import type { ListOption } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { Glyph } from '../../base/theme/glyph.js';

export function ChoiceOption({ option }: { option: ListOption<unknown> }): ReactNode {
  return (
    <div className="rolltop-choosing-option" {...option.props}>
      <div className="rolltop-choosing-content">{option.content}</div>
      {option.selected && <Glyph name="check" />}
    </div>
  );
}
