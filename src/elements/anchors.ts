import type { Addressing } from '../history/addressing.js';
import { Screen } from '../navigator/screen.js';
import { asDefaultAction, asksForBrowser, clickedAnchor, isPlainClick } from '../page/clicks.js';
import { parseAddress } from '../path/resolve.js';
import type { HistoryMode } from './history-choice.js';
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
  if (!anchor || !url || !isPlainClick(click) || asksForBrowser(anchor)) return;
  // A <nav-link> sees to its own anchor.
  if ((anchor.getRootNode() as ShadowRoot).host?.localName === 'nav-link') return;
  const address = addressing.read(url);
  if (!address) return;

  if (mode === 'hash') {
    if (!url.hash.startsWith('#/')) return;
  } else {
    const isFragment = url.href.includes('#') && url.href.split('#')[0] === location.href.split('#')[0];
    const hasRoute = stage.preview(new Screen(parseAddress(address))).some(({ rule }) => !rule.isFallback);
    if (isFragment || !hasRoute) return;
  }

  asDefaultAction(click, () => {
    click.preventDefault();
    const isOwn = scopesAt(anchor).at(-1)?.host === stage.root;
    void navigatorAt(isOwn ? anchor : stage.root)!.navigate(address);
  });
}
