import axe from 'axe-core';
import { afterEach, expect } from 'vitest';

// Storybook's own check sees each story in the light theme. Only colours differ in the dark one.
afterEach(async () => {
  const provider = document.querySelector('[data-rolltop-theme]');
  provider.style.setProperty('--rolltop-duration', '0s');
  provider.dataset.rolltopTheme = 'dark';
  for (const animation of document.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
  const { violations } = await axe.run(provider, { runOnly: ['color-contrast'], iframes: false });
  expect(
    violations.flatMap(({ nodes }) => nodes.map(({ html, failureSummary }) => `${html}: ${failureSummary}`)),
  ).toEqual([]);
});
