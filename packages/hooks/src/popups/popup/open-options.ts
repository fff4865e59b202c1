import type { ChangeDetails } from '../../base/state/use-controllable.js';

/** The open state of a popup. `Reason` lists what can change that state. */
export interface OpenOptions<Reason extends string> {
  /** Whether the popup is open (controlled). @defaultValue uncontrolled */
  open?: boolean;
  /** Whether the popup is open initially. @defaultValue false */
  defaultOpen?: boolean;
  /** Called when the user opens or closes the popup. @defaultValue none */
  onOpenChange?: (open: boolean, details: ChangeDetails<Reason>) => void;
}
