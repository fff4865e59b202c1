'use client';

import { mergeProps, useMergedRef } from '@rolltop/hooks';
import {
  cloneElement,
  forwardRef,
  type HTMLAttributes,
  isValidElement,
  type ReactElement,
  type Ref,
  version,
} from 'react';
import { loaded } from './loaded.js';

type ControlProps = HTMLAttributes<HTMLElement> & { ref?: Ref<HTMLElement> };

interface TriggerProps extends HTMLAttributes<HTMLElement> {
  control: ReactElement;
}

const wrappers = /* @__PURE__ */ new WeakSet<object>();

/** Marks a component, such as Tooltip, that may stand around a trigger: the trigger's props then go to its child. */
export function wrapsTrigger<Component extends object>(component: Component): Component {
  wrappers.add(component);
  return component;
}

function refOf(control: ReactElement<ControlProps>): Ref<HTMLElement> | undefined {
  // React 18 keeps the ref beside the props, and each version warns of a look in the other's place.
  return version.startsWith('18.') ? (control as ControlProps).ref : control.props.ref;
}

/** The app's own control, with a popup's trigger props added to those that it has. */
export const Trigger = /* @__PURE__ */ forwardRef<HTMLElement, TriggerProps>(function ControlWithProps(
  { control: given, ...props },
  ref,
) {
  const control = loaded(given);
  if (!isValidElement<ControlProps>(control)) {
    throw new TypeError('Rolltop: a popup’s trigger must be one element that takes a ref, such as a Button.');
  }
  const mergedRef = useMergedRef(ref, refOf(control));
  const children = loaded(control.props.children);
  if (typeof control.type !== 'string' && wrappers.has(loaded(control.type)) && isValidElement(children)) {
    return (
      <control.type {...control.props}>
        <Trigger {...props} control={children} ref={ref} />
      </control.type>
    );
  }
  return cloneElement(control, { ...mergeProps(props, control.props), ref: mergedRef });
});
