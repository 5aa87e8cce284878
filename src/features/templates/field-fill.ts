import type { Router } from '../../routing/router.js';
import { focusedElement, isElement } from '../../support/dom.js';
import { fillText } from '../../support/placeholders.js';
import { hasPlaceholder, type Fill } from './fills.js';

/**
 * Once the user has edited a field, it no longer follows its markup. This makes it, when its value or the route's
 * path changes, so that an edit never shows under another record. Nothing for a field without placeholders.
 */
export function fieldFill(element: HTMLElement, router: Router): Fill | undefined {
  if (!isElement(element, 'input, textarea, select')) return undefined;
  const field = element as HTMLInputElement;
  const template = field.localName === 'input' ? field.defaultValue : field.innerHTML;
  if (!hasPlaceholder(template)) return undefined;

  // A search field may be ahead of the address that it is writing to.
  const typed = new Set<string>();
  if (/\[\[\s*(query|params|rest)/.test(template))
    field.addEventListener('input', () => typed.add(field.value.trim()));

  let shown: string | undefined;
  return (route) => {
    const value = fillText(template, route);
    const isFirst = shown === undefined;
    if (shown === (shown = `${route.path} ${value}`) || isFirst) return;
    const isTyping =
      focusedElement() === field && /push|replace/.test(router.pipeline.lastAction?.action ?? '');
    if (isTyping && typed.has(value.trim())) return;
    typed.clear();
    reset(field);
  };
}

function reset(field: HTMLInputElement): void {
  if (field.localName === 'select') {
    for (const option of field.querySelectorAll('option')) option.selected = option.defaultSelected;
  } else if (/checkbox|radio/.test(field.type)) field.checked = field.defaultChecked;
  else field.value = field.type === 'file' ? '' : field.defaultValue;
}
