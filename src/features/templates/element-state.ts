import { isElement, native } from '../../support/dom.js';
import { RECORD_FIELD } from '../../support/record-field.js';
import { bindField } from './field-fill.js';
import type { Bind } from './fills.js';
import { joinText, parseText, type Context, type Values } from './names.js';

// Some elements keep state that doesn't follow their markup. These run once an element and its children are filled.

const SENDS = '[method]:not([method=get i]), nav-form[method]:not([method=get i]) *, :has([formmethod])';

export function bindState(element: Element, context: Context): Bind<never> | undefined {
  if (isElement(element, 'form')) return bindForm(native(element as Element), context);
  return isElement(element, 'audio, video') ? bindMedia(element) : bindField(element, context);
}

/** A player goes on with what it has when a `<source>` changes, or its own `src` goes. */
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
function bindForm(markup: Element, context: Context): Bind<HTMLFormElement> {
  const action = markup.getAttribute('action') ?? '';
  const reader = (selector: string, name: string, own = ''): ((values: Values) => string | undefined) => {
    const written = Array.from(markup.querySelectorAll(selector), (element) => element.getAttribute(name));
    // Mistakes are reported where the names are filled in.
    const text = parseText([own, written].join(), context, false);
    return (values) => text && joinText(text, values);
  };
  const readActions = reader('[formaction]', 'formaction', action);
  const readHidden = reader(RECORD_FIELD, 'value');
  // The browser reads a relative action against the address, unless a <base> takes that one's place.
  const followsAddress =
    context.router.historyChoice.mode === 'browser' &&
    (!action || !(/^\s*(\/|\w+:|\[\[)/.test(action) || document.querySelector('base[href]')));

  return (form) => {
    let shown: [actions?: string, hidden?: string, path?: string] | undefined;
    return (values) => {
      const next: typeof shown = [readActions(values), readHidden(values), values.route.path];
      const [isOtherAction, isOtherHidden, isOtherPath] = shown?.map((old, at) => old !== next[at]) ?? [];
      shown = next;
      const isOtherRecord = isOtherAction || (isOtherPath && (isOtherHidden || followsAddress));
      if (isOtherRecord && isElement(form, SENDS)) native(form).reset();
    };
  };
}
