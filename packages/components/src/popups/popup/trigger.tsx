'use client';

import { mergeProps, useMergedRef } from '@rolltop/hooks';
import {
  Children,
  cloneElement,
  createContext,
  type ForwardedRef,
  forwardRef,
  type HTMLAttributes,
  isValidElement,
  type ReactElement,
  type ReactNode,
  type Ref,
  useContext,
  version,
} from 'react';

type ControlProps = HTMLAttributes<HTMLElement> & { ref?: Ref<HTMLElement> };

interface TriggerProps extends HTMLAttributes<HTMLElement> {
  control: ReactElement;
}

/** What the nearest Trigger has added to its control. */
interface Addition {
  /** The props and the ref that the control was written with. */
  readonly ownProps: ControlProps;
  readonly ownRef: Ref<HTMLElement> | undefined;
  readonly props: HTMLAttributes<HTMLElement>;
  readonly ref: Ref<HTMLElement>;
  /** The ref that the control has been given, by which it knows that it is the one. */
  readonly mergedRef: Ref<HTMLElement>;
}

const AdditionContext = /* @__PURE__ */ createContext<Addition | undefined>(undefined);

function refOf(control: ReactElement<ControlProps>): Ref<HTMLElement> | undefined {
  // React 18 keeps the ref beside the props, and each version warns of a look in the other's place.
  return version.startsWith('18.') ? (control as ControlProps).ref : control.props.ref;
}

function elementOf(given: ReactNode): ReactElement<ControlProps> {
  // A server component may send the element in a lazy wrapper, which `toArray` opens.
  const [element, ...others] = isValidElement(given) ? [given] : Children.toArray(given);
  if (!isValidElement<ControlProps>(element) || others.length > 0) {
    throw new TypeError('Rolltop: a popup’s trigger must be one element that takes a ref, such as a Button.');
  }
  return element;
}

/** The app's own control, with a popup's trigger props added to those that it has. */
export const Trigger = /* @__PURE__ */ forwardRef<HTMLElement, TriggerProps>(function ControlWithProps(
  { control: given, ...props },
  ref,
) {
  const control = elementOf(given);
  const ownRef = refOf(control);
  const mergedRef = useMergedRef(ref, ownRef);
  return (
    <AdditionContext.Provider value={{ ownProps: control.props, ownRef, props, ref, mergedRef }}>
      {cloneElement(control, { ...mergeProps(props, control.props), ref: mergedRef })}
    </AdditionContext.Provider>
  );
});

/** For a component, such as Tooltip, that may stand around a trigger: moves what a Trigger added on to its child. */
export function useTriggerPassedOn<Props extends { children: ReactElement }>(
  props: Props,
  ref: ForwardedRef<HTMLElement>,
): [Props, Ref<HTMLElement> | undefined] {
  const added = useContext(AdditionContext);
  if (added?.mergedRef !== ref) return [props, ref];
  const { ownProps, ownRef, props: triggerProps, ref: triggerRef } = added;
  const written = new Map(Object.entries(ownProps));
  const restored = Object.fromEntries(Object.keys(triggerProps).map((name) => [name, written.get(name)]));
  const children = <Trigger {...triggerProps} control={props.children} ref={triggerRef} />;
  return [{ ...props, ...restored, children }, ownRef];
}
