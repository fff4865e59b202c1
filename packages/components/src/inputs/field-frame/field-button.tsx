import { type ButtonHTMLAttributes, forwardRef } from 'react';
import { Glyph, type GlyphName } from '../../base/theme/glyph.js';

interface FieldButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  glyph: GlyphName;
}

/** A small icon button inside the box of an input. */
export const FieldButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, FieldButtonProps>(function FieldButton(
  { glyph, ...rest },
  ref,
) {
  return (
    <button className="rolltop-field-button" {...rest} ref={ref}>
      <Glyph name={glyph} />
    </button>
  );
});
