import type { ChangeDetails } from '../../base/state/use-controllable.js';

/** Whether a popup is open, and the reasons for which that can change. */
export interface OpenOptions<Reason extends string> {
  /** Whether it is open, when the app owns that. @defaultValue uncontrolled */
  open?: boolean;
  /** Whether it starts open. @defaultValue false */
  defaultOpen?: boolean;
  /** Called when the user opens or closes it. @defaultValue none */
  onOpenChange?: (open: boolean, details: ChangeDetails<Reason>) => void;
}
