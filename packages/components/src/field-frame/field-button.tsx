import { type ButtonHTMLAttributes, forwardRef } from 'react';

interface FieldButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** The strokes of its icon, on a grid of 16. */
  path: string;
}

/** A small icon button inside the box of an input. */
export const FieldButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, FieldButtonProps>(function FieldButton(
  { path, ...rest },
  ref,
) {
  return (
    <button className="rolltop-field-button" {...rest} ref={ref}>
      <svg className="rolltop-glyph-root" viewBox="0 0 16 16" aria-hidden>
        <path d={path} />
      </svg>
    </button>
  );
});
