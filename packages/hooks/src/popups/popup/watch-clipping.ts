/**
 * Reports when an ancestor clips all of `anchor`, and when the anchor shows again. The viewport does not count, since a
 * phone's keyboard can push the anchor out of the viewport while the user types in the popup.
 */
export function watchClipping(anchor: Element, onChange: (clipped: boolean) => void): () => void {
  // An anchor that starts out clipped may be on its way into view.
  let seen = false;
  const observer = new IntersectionObserver(
    (entries) => {
      seen ||= entries.some((entry) => entry.isIntersecting);
      if (seen) onChange(!entries.at(-1)!.isIntersecting);
    },
    { root: anchor.ownerDocument, rootMargin: '1000000px' },
  );
  observer.observe(anchor);
  return () => observer.disconnect();
}
