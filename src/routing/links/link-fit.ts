// The little that CSS can't do to make a link's anchor as large as its host.

const unfitted = new Map<HTMLElement, HTMLElement>();

/** Fits the anchor just before the next paint, when the browser has to work out styles anyway. */
export function fitSoon(host: HTMLElement, anchor: HTMLElement): void {
  if (!unfitted.size) {
    globalThis.requestAnimationFrame?.(() => {
      const writes = [...unfitted].map((pair) => measureFit(...pair));
      unfitted.clear();
      for (const write of writes) write();
    });
  }
  unfitted.set(host, anchor);
}

/** Reads the host's styles, and gives what changes the anchor's. */
export function measureFit(host: HTMLElement, anchor: HTMLElement): () => void {
  const { display, overflow, paddingTop, paddingRight, paddingBottom, paddingLeft } = getComputedStyle(host);
  // Only the single sides are given in pixels.
  const padding = [paddingTop, paddingRight, paddingBottom, paddingLeft].join(' ');
  // Padding and a negative margin make the anchor cover the host's padding, unless the app has padded `::part(anchor)`.
  const reach =
    /[1-9]/.test(padding) && (anchor.style.padding || getComputedStyle(anchor).padding === '0px')
      ? padding
      : '';
  return () =>
    Object.assign(anchor.style, {
      // The anchor inherits a flex, grid, block or inline display. Any other, such as `list-item`, would be drawn
      // twice or not at all.
      display: /^(inline|block|none|)$|flex|grid/.test(display)
        ? ''
        : display === 'contents'
          ? 'inline'
          : 'block',
      // For an inline host, or on a page without a doctype, a percentage would be of some larger box around the link.
      minHeight:
        /^(inline|contents)$/.test(display) || host.ownerDocument.compatMode === 'BackCompat' ? '' : '100%',
      padding: reach,
      margin: reach.replace(/\S+/g, '-$&'),
      outlineOffset: overflow === 'visible' ? '' : '-2px',
    });
}
