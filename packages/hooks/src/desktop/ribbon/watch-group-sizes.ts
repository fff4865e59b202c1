import { fitGroups, GROUP_SIZES, type GroupSize } from '@rolltop/core/internal/desktop';
import { containsDeep, initialFocusOf, focusedElement } from '../../base/focus/focusable.js';

interface RibbonGroupElements {
  readonly root: HTMLElement;
  readonly trigger: HTMLElement;
  readonly content: HTMLElement;
}

type WidthsBySize = Record<GroupSize, number>;

function groupsIn(bar: HTMLElement): RibbonGroupElements[] {
  return [...bar.querySelectorAll<HTMLElement>('[data-ribbon-group]')].flatMap((root) => {
    const trigger = root.querySelector<HTMLElement>('[data-ribbon-trigger]');
    const content = root.querySelector<HTMLElement>('[data-ribbon-content]');
    return trigger && content ? { root, trigger, content } : [];
  });
}

/** A group keeps its elements at every size, so that its controls keep their state and their shortcuts. */
function resize({ root, trigger, content }: RibbonGroupElements, size: GroupSize): void {
  root.dataset.size = size;
  trigger.hidden = size !== 'collapsed';
  content.popover = size === 'collapsed' ? 'manual' : null;
}

/** Measures every group at every size, and then restores their sizes. Nothing is painted in between. */
function measure(bar: HTMLElement, groups: readonly RibbonGroupElements[]): Map<HTMLElement, WidthsBySize> {
  const scrolled = [bar, ...bar.querySelectorAll('*')]
    .filter(({ scrollTop, scrollLeft }) => scrollTop || scrollLeft)
    .map((element) => ({ element, top: element.scrollTop, left: element.scrollLeft }));
  const before = groups.map(({ root }) => GROUP_SIZES.find((size) => size === root.dataset.size) ?? 'large');
  const measured = new Map(groups.map(({ root }) => [root, { large: 0, small: 0, icons: 0, collapsed: 0 }]));
  for (const size of GROUP_SIZES) {
    for (const group of groups) resize(group, size);
    // A bounding box would be wrong inside a dialog that is scaling in. `offsetWidth` is rounded, hence the half pixel.
    for (const [root, widths] of measured) widths[size] = root.offsetWidth + 0.5;
  }
  groups.forEach((group, index) => resize(group, before[index]!));
  for (const { element, top, left } of scrolled) element.scrollTo({ top, left, behavior: 'instant' });
  return measured;
}

function availableWidth(bar: HTMLElement, groupCount: number): number {
  const { paddingLeft, paddingRight, columnGap } = getComputedStyle(bar);
  const gaps = (parseFloat(columnGap) || 0) * (groupCount - 1);
  return bar.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) - gaps;
}

/** Keeps the groups in `bar` at the sizes that fit it, before each paint. Returns the cleanup. */
export function watchGroupSizes(bar: HTMLElement): () => void {
  const view = bar.ownerDocument.defaultView!;
  let measured = new Map<HTMLElement, WidthsBySize>();
  let fitted = '';
  let frame = 0;
  const layout = (groups: readonly RibbonGroupElements[]): string =>
    [bar.clientWidth, ...groups.map(({ root }) => `${root.offsetWidth}${root.dataset.size}`)].join();

  function fit(groups: readonly RibbonGroupElements[]): void {
    const focused = focusedElement(bar);
    // Measuring changes the groups' sizes, which would close an open popup, so the previous widths are then used.
    if (!groups.some(({ content }) => content.matches(':popover-open'))) measured = measure(bar, groups);
    const known = groups.filter(({ root }) => measured.has(root));
    const sizes = fitGroups(
      known.map(({ root }) => ({ widths: measured.get(root)!, priority: Number(root.dataset.ribbonGroup) })),
      availableWidth(bar, groups.length),
    );
    known.forEach((group, index) => {
      resize(group, sizes[index]!);
      const { trigger, content } = group;
      if (trigger.hidden && focused === trigger) initialFocusOf(content).focus();
      if (!trigger.hidden && containsDeep(content, focused) && !content.matches(':popover-open')) trigger.focus();
    });
  }

  function update(): void {
    const groups = groupsIn(bar);
    if (bar.clientWidth === 0 || layout(groups) === fitted) return;
    fit(groups);
    fitted = layout(groups);
    // Observing resumes in the next frame, because resizing an element from its own observer causes a loop error.
    sizes.disconnect();
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(() => {
      for (const element of [bar, ...groups.map(({ root }) => root)]) sizes.observe(element);
    });
  }

  const sizes = new ResizeObserver(update);
  const mutationObserver = new MutationObserver(update);
  sizes.observe(bar);
  mutationObserver.observe(bar, { subtree: true, childList: true, characterData: true });
  update();
  return () => {
    view.cancelAnimationFrame(frame);
    sizes.disconnect();
    mutationObserver.disconnect();
  };
}
