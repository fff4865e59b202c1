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

type TriggerElementProps = HTMLAttributes<HTMLElement> & { ref?: Ref<HTMLElement> };

interface TriggerProps extends HTMLAttributes<HTMLElement> {
  control: ReactElement;
}

/** What the nearest Trigger has added to its control. */
interface InjectedTriggerProps {
  /** The props and the ref that the control was written with. */
  readonly ownProps: TriggerElementProps;
  readonly ownRef: Ref<HTMLElement> | undefined;
  readonly props: HTMLAttributes<HTMLElement>;
  readonly ref: Ref<HTMLElement>;
  /** The ref passed to the control. A component compares its own ref with this to learn whether it is the control. */
  readonly mergedRef: Ref<HTMLElement>;
}

const InjectedTriggerContext = /* @__PURE__ */ createContext<InjectedTriggerProps | undefined>(undefined);

function refOf(control: ReactElement<TriggerElementProps>): Ref<HTMLElement> | undefined {
  // React 18 keeps the ref on the element and React 19 in its props. Each version warns if the other place is read.
  return version.startsWith('18.') ? (control as TriggerElementProps).ref : control.props.ref;
}

function elementOf(given: ReactNode): ReactElement<TriggerElementProps> {
  // A server component may send the element in a lazy wrapper, which `toArray` opens.
  const [element, ...others] = isValidElement(given) ? [given] : Children.toArray(given);
  if (!isValidElement<TriggerElementProps>(element) || others.length > 0) {
    throw new TypeError('Rolltop: a popup’s trigger must be one element that takes a ref, such as a Button.');
  }
  return element;
}

/** Renders the app's control with a popup's trigger props merged into its own. */
export const Trigger = /* @__PURE__ */ forwardRef<HTMLElement, TriggerProps>(function ControlWithProps(
  { control: given, ...props },
  ref,
) {
  const control = elementOf(given);
  const ownRef = refOf(control);
  const mergedRef = useMergedRef(ref, ownRef);
  return (
    <InjectedTriggerContext.Provider value={{ ownProps: control.props, ownRef, props, ref, mergedRef }}>
      {cloneElement(control, { ...mergeProps(props, control.props), ref: mergedRef })}
    </InjectedTriggerContext.Provider>
  );
});

/**
 * For a component such as Tooltip that may wrap a trigger: forwards the props and ref that a Trigger added to its
 * child.
 */
export function useForwardedTrigger<Props extends { children: ReactElement }>(
  props: Props,
  ref: ForwardedRef<HTMLElement>,
): [Props, Ref<HTMLElement> | undefined] {
  const added = useContext(InjectedTriggerContext);
  if (added?.mergedRef !== ref) return [props, ref];
  const { ownProps, ownRef, props: triggerProps, ref: triggerRef } = added;
  const written = new Map(Object.entries(ownProps));
  const restored = Object.fromEntries(Object.keys(triggerProps).map((name) => [name, written.get(name)]));
  const children = <Trigger {...triggerProps} control={props.children} ref={triggerRef} />;
  return [{ ...props, ...restored, children }, ownRef];
}
