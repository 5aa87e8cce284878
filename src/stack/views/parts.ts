import { setAttribute } from '../../support/dom.js';

/** Adds or removes a part name, through the attribute, since a DOM for unit tests may have no `part`. */
export function setPart(element: Element, name: string, on: boolean): void {
  const others = element
    .getAttribute('part')!
    .split(' ')
    .filter((other) => other !== name);
  setAttribute(element, 'part', (on ? [...others, name] : others).join(' '));
}
