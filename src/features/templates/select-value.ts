import { native } from '../../support/dom.js';
import { sameData } from '../../support/values.js';
import { withoutReports, type Context } from './context.js';
import { joinText, lonePlaceholder, parseText } from './filled-text.js';
import type { Bind } from './fills.js';
import { textOf } from './text-of.js';

/**
 * `<select value="[[name]]">` marks that option as `selected`, so a reset returns to it. The user's own choice stays
 * until the route's path changes, or a navigation changes the value.
 */
export function bindSelectValue(markup: Element, context: Context): Bind<HTMLSelectElement> | undefined {
  const text = parseText(markup.getAttribute('value') ?? '', withoutReports(context));
  if (!text) return undefined;
  const lone = lonePlaceholder(text);

  return (select) => {
    let wanted: Set<string>;
    let chosen: Set<string> | undefined;
    let shown: string | undefined;
    let shownAt: unknown;

    function choose(): void {
      for (const option of select.options) option.defaultSelected = wanted.has(option.value);
      for (const option of select.options) option.selected = (chosen ?? wanted).has(option.value);
    }

    select.addEventListener('input', () => {
      chosen = new Set(Array.from(select.selectedOptions, ({ value }) => value));
      for (const target of [select, select.form ?? select])
        native(target).addEventListener('reset', () => (chosen = undefined), { once: true });
    });
    // A script or a custom element may bring the options too.
    const observer = new MutationObserver(choose);
    observer.observe(select, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['value'],
    });

    return (values) => {
      const list = [lone ? lone.read(values) : joinText(text, values)].flat().map(textOf);
      const value = textOf([values.route.path, list]);
      const isNewValue = shown !== value;
      shown = value;
      wanted = new Set(list);
      // Once the data has caught up with the choice, the select follows it again.
      if (isNewValue && (values.route.screen !== shownAt || sameData(chosen, wanted))) chosen = undefined;
      shownAt = values.route.screen;
      if (observer.takeRecords().length || isNewValue) choose();
    };
  };
}
