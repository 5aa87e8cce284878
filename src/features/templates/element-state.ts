import type { RouteInfo } from '../../navigator/route-info.js';
import { isElement, native, queryAll } from '../../support/dom.js';
import { isOtherAddress, watchRecord } from '../forms/form-record.js';
import type { Context, Fill } from './context.js';
import { bindField } from './field-fill.js';
import type { Bind } from './fills.js';
import { bindSelectValue } from './select-value.js';

// Forms, fields and media keep state that doesn't follow their markup. The fills in this file update that state, after
// the element and its children have been filled.

const SENDS = ':is([method]:not([method="get" i]), :has([formmethod])):not(nav-form *)';

type BindState<Target> = (element: Target, fills: Fill[]) => Fill;

export function bindState(element: Element, context: Context): BindState<never> | undefined {
  if (isElement(element, 'form')) return isElement(element, SENDS) ? bindForm(context) : undefined;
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

/**
 * A form is reset when it comes to stand for another record, so that what was typed for one never goes to the next.
 * A `<nav-form>` sees to that itself, and keeps the input.
 */
function bindForm({ router }: Context): BindState<HTMLFormElement> {
  return (form, fills) => {
    let shown: RouteInfo | undefined;
    let isOtherRecord: ReturnType<typeof watchRecord> | undefined;
    // Read ahead of all other fills, so that a hidden field which a script has set is not taken for a change.
    fills.unshift(() => {
      const isOwn = shown && isElement(form, SENDS);
      isOtherRecord = isOwn
        ? watchRecord(form, () => queryAll('button, input', form), router.historyChoice.mode === 'browser')
        : undefined;
    });
    return ({ route }) => {
      if (
        isOtherRecord &&
        (route.path !== shown!.path || isOtherRecord(isOtherAddress(route.screen, shown!.screen)))
      )
        native(form).reset();
      shown = route;
    };
  };
}
