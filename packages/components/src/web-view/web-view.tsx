'use client';

import { mergeProps, useWebView, type WebViewApi, type WebViewOptions } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type Ref, useImperativeHandle } from 'react';
import { FailureNotice } from '../embed/failure-notice.js';

export interface WebViewProps extends WebViewOptions, Omit<HTMLAttributes<HTMLDivElement>, 'aria-label' | 'children'> {
  /** Receives `call`, `executeScript` and `reload`. @defaultValue none */
  apiRef?: Ref<WebViewApi>;
}

/** A page in a sandboxed frame, with calls in both directions. */
export const WebView = /* @__PURE__ */ forwardRef<HTMLDivElement, WebViewProps>(function WebView(props, ref) {
  const { url, html, permissions, expose, origins, requireBridge, bridgeUrl, ...others } = props;
  const { timeout, loadTimeout, onLoadChange, apiRef, 'aria-label': label, ...rest } = others;
  const { state, failure, viewProps, texts, reload, call, executeScript } = useWebView(props);
  useImperativeHandle(apiRef, () => ({ reload, call, executeScript }), [reload, call, executeScript]);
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
