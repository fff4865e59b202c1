'use client';

import { mergeProps, useWebView, type WebViewOptions } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes } from 'react';
import { FailureNotice } from '../embed/failure-notice.js';

export interface WebViewProps extends WebViewOptions, Omit<HTMLAttributes<HTMLDivElement>, 'aria-label' | 'children'> {}

/** A page in a sandboxed frame, with calls in both directions. */
export const WebView = /* @__PURE__ */ forwardRef<HTMLDivElement, WebViewProps>(function WebView(props, ref) {
  const {
    url,
    html,
    permissions,
    expose,
    origins,
    requireBridge,
    bridgeUrl,
    timeout,
    loadTimeout,
    onLoadChange,
    apiRef,
    'aria-label': label,
    ...rest
  } = props;
  const { state, failure, viewProps, texts, reload } = useWebView(props);
  return (
    <div ref={ref} data-state={state} {...mergeProps({ className: 'rolltop-web-view-root' }, rest)}>
      <div className="rolltop-web-view-page" hidden={failure !== undefined} {...viewProps} />
      {state === 'loading' && (
        <div className="rolltop-web-view-progress" role="progressbar" aria-label={texts.loading} />
      )}
      {failure && (
        <FailureNotice
          message={failure.message}
          retryLabel={texts.retry}
          retry={failure.code === 'refused' ? undefined : reload}
        />
      )}
    </div>
  );
});
