import { textOf } from '../../support/placeholders.js';
import { withoutReports, type Context } from './context.js';
import { joinText, lonePlaceholder, parseText } from './filled-text.js';
import type { Bind } from './fills.js';

/**
 * `<select value="[[name]]">` marks that option as `selected`, so a reset returns to it. The user's own choice stays
 * until the value or the route's path changes.
 */
export function bindSelectValue(markup: Element, context: Context): Bind<HTMLSelectElement> | undefined {
  const text = parseText(markup.getAttribute('value') ?? '', withoutReports(context));
  if (!text) return undefined;
  const lone = lonePlaceholder(text);

  return (select) => {
    let wanted: Set<string>;
    let shown: string | undefined;
    let chosen: string | undefined;
    const selection = (): string => Array.from(select.selectedOptions, ({ value }) => value).join();

    function choose(isNewValue: boolean): void {
      const options = [...select.options];
      const kept = !isNewValue && selection() === chosen && new Set(select.selectedOptions);
      const wrong = options.filter((option) => option.defaultSelected !== wanted.has(option.value));
      if (!isNewValue && !wrong.length) return;
      for (const option of wrong) option.toggleAttribute('selected');
      for (const option of options) option.selected = kept ? kept.has(option) : option.defaultSelected;
    }

    select.addEventListener('input', () => (chosen = selection()));
    // A script or a custom element may bring the options.
    new MutationObserver(() => choose(false)).observe(select, { childList: true, subtree: true });
    return (values) => {
      const list = [lone ? lone.read(values) : joinText(text, values)].flat().map(textOf);
      wanted = new Set(list);
      const isNewValue = shown !== (shown = textOf([values.route.path, list]));
      if (isNewValue) chosen = undefined;
      choose(isNewValue);
    };
  };
}
