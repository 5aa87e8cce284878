/** True on a page that is dark by its own colours, without a `color-scheme`. The element then needs a dark one. */
export function isLightOnLight(element: Element): boolean {
  const { color, backgroundColor } = getComputedStyle(element);
  return backgroundColor === 'rgb(255, 255, 255)' && lightnessOf(color) > 0.7;
}

/** Call as one of the library's own elements appears. */
export function fitColourScheme(element: HTMLElement): void {
  element.style.colorScheme = '';
  if (isLightOnLight(element)) element.style.colorScheme = 'dark';
}

/** Roughly, from 0 to 1, for each form that a computed colour takes. */
function lightnessOf(colour: string): number {
  const [first = 0, green = 0, blue = 0] = colour.match(/(?<=[( ])[\d.]+/g)?.map(Number) ?? [];
  if (/^(ok)?l/.test(colour)) return colour.startsWith('ok') ? first : first / 100;
  return (first + green + blue) / (colour.startsWith('rgb') ? 765 : 3);
}
