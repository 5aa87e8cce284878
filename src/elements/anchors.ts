import { withoutFragment, type Addressing } from '../history/addressing.js';
import { Screen } from '../navigator/screen.js';
import { asksForBrowser, clickedAnchor, isPlainClick, takeOver } from '../page/clicks.js';
import { parseAddress } from '../path/resolve.js';
import type { HistoryMode } from './history-choice.js';
import { visit } from './link-actions.js';
import { navigatorAt, scopesAt } from './lookup.js';
import type { RootStage } from './root-stage.js';

/** Takes a click on a plain `<a href>` into the app, if that is where it leads. */
export function captureAnchor(
  click: MouseEvent,
  stage: RootStage,
  mode: HistoryMode,
  addressing: Addressing,
): void {
  const { anchor, url } = clickedAnchor(click) ?? {};
  if (
    !anchor ||
    !url ||
    !isPlainClick(click) ||
    asksForBrowser(anchor) ||
    (anchor as HTMLElement).isContentEditable
  )
    return;
  // A <nav-link> sees to its own anchor.
  if ((anchor.getRootNode() as ShadowRoot).host?.localName === 'nav-link') return;
  const text = addressing.read(url);
  if (!text) return;
  const isOwn = scopesAt(anchor).at(-1)?.host === stage.root;
  const navigator = navigatorAt(isOwn ? anchor : stage.root)!;
  const address = parseAddress(text);

  if (mode === 'browser') {
    const isFragment = url.href.includes('#') && withoutFragment(url.href) === withoutFragment(location.href);
    if (isFragment || stage.preview(new Screen(address)).every(({ rule }) => rule.isFallback)) return;
  } else if (!url.hash.startsWith('#/')) {
    // The browser can't tell that the app is already at this fragment, and would add an entry each time.
    if (url.href.includes('#') && url.hash === stage.root.navigator.hash)
      takeOver(click, () => stage.page.revisit(url.hash));
    return;
  }
  takeOver(click, () => visit(navigator, address));
}
