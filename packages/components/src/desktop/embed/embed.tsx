'use client';

import { type EmbedOptions, mergeProps, useEmbed } from '@rolltop/hooks';
import { type ForwardedRef, forwardRef, type HTMLAttributes, type ReactNode, type RefAttributes } from 'react';
import { FailureNotice } from './failure-notice.js';

export interface EmbedProps<Values, Events>
  extends EmbedOptions<Values, Events>, Omit<HTMLAttributes<HTMLDivElement>, 'onError' | 'children'> {
  /** Draws what shows once the widget has failed. @defaultValue a notice with a button to try again */
  fallback?: (failure: { error: unknown; retry: () => void }) => ReactNode;
}

function EmbedRoot<Values extends object, Events>(
  props: EmbedProps<Values, Events>,
  ref: ForwardedRef<HTMLDivElement>,
): ReactNode {
  const { mount, values, events, mnemonic, onError, fallback, ...rest } = props;
  const { embedProps, failure } = useEmbed(props);
  return (
    <div ref={ref} {...mergeProps({ className: 'rolltop-embed-root' }, rest)}>
      <div className="rolltop-embed-widget" hidden={failure !== undefined} {...embedProps} />
      {failure && (fallback ? fallback(failure) : <FailureNotice {...failure} />)}
    </div>
  );
}

/** Hosts a widget that React does not own. */
export const Embed = /* @__PURE__ */ forwardRef(EmbedRoot) as <Values extends object, Events>(
  // The cast gives back the type parameters, which forwardRef drops.
  props: EmbedProps<Values, Events> & RefAttributes<HTMLDivElement>,
) => ReactNode;
