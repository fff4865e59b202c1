import type { ReactNode } from 'react';
import { Glyph } from '../../base/theme/glyph.js';

interface ButtonFaceProps {
  icon: ReactNode;
  label: string;
  arrow?: boolean;
}

/** What every button in a ribbon shows. Its size decides how the parts are laid out. */
export function ButtonFace({ icon, label, arrow }: ButtonFaceProps): ReactNode {
  return (
    <>
      {icon && (
        <span className="rolltop-ribbon-icon" aria-hidden>
          {icon}
        </span>
      )}
      <span className="rolltop-ribbon-label">{label}</span>
      {arrow && <Glyph name="down" />}
    </>
  );
}
