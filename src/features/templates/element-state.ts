import type { RouteInfo } from '../../navigator/route-info.js';
import { isElement, native } from '../../support/dom.js';
import { isOtherRecord, recordOf, type FormRecord } from '../../support/form-record.js';
import type { Context, Fill } from './context.js';
import { bindField } from './field-fill.js';
import type { Bind } from './fills.js';
import { bindSelectValue } from './select-value.js';

// Forms, fields and media keep state that doesn't follow their markup. The fills in this file update that state, after
// the element and its children have been filled.

const SENDS = '[method]:not([method="get" i]), nav-form[method]:not([method="get" i]) *, :has([formmethod])';

type BindState<Target> = (element: Target, fills: Fill[]) => Fill;

export function bindState(element: Element, context: Context): BindState<never> | undefined {
  if (isElement(element, 'form')) return bindForm(context);
  if (isElement(element, 'select[value*="[["]')) return bindSelectValue(element, context);
  return isElement(element, 'audio, video') ? bindMedia(element) : bindField(element, context);
}

/** A media element keeps its old source when a `<source>` changes or its `src` is removed, so it is reloaded. */
function bindMedia(markup: Element): Bind<HTMLMediaElement> | undefined {
  const hasFilledSource = markup.matches('[src*="[["]');
  if (!hasFilledSource && !markup.querySelector('source, template')) return undefined;
  return (media) => {
    let shown: string | undefined;
    // WebKit overlooks a source that was put in while the player was outside the page.
    queueMicrotask(() => {
      const source = media.querySelector('source');
      if (!media.networkState) source?.replaceWith(source);
    });
    return () => {
      const sources = Array.from(media.querySelectorAll('source'), (source) => source.getAttribute('src'));
      const previous = shown;
      shown = [hasFilledSource && media.hasAttribute('src'), sources].join();
      if (previous && previous !== shown) media.load();
    };
  };
}

/** A form is reset when it comes to stand for another record, so that what was typed for one never goes to the next. */
function bindForm({ router }: Context): BindState<HTMLFormElement> {
  const { mode } = router.historyChoice;
  return (form, fills) => {
    let shown: RouteInfo | undefined;
    let before: FormRecord | undefined;
    // Read ahead of all other fills, so that a hidden field which a script has set is not taken for a change.
    fills.unshift(() => (before = shown && recordOf(form, shown, mode)));
    return ({ route }) => {
      shown = route;
      if (before && isOtherRecord(before, recordOf(form, route, mode)) && isElement(form, SENDS))
        native(form).reset();
    };
  };
}
