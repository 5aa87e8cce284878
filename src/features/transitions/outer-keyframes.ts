/**
 * Up to version 147 at least, Chromium looks for a `::part` rule's `@keyframes` only inside the shadow root.
 * The host can see them, so it starts the animations for a moment, and `part` plays copies.
 */
export function playOuterKeyframes(part: Element): Animation[] {
  const wanted = getComputedStyle(part);
  const { animationName } = wanted;
  const playing = part.getAnimations().map((animation) => (animation as CSSAnimation).animationName);
  if (animationName === 'none' || animationName.split(', ').every((name) => playing.includes(name)))
    return [];

  const host = (part.getRootNode() as ShadowRoot).host as HTMLElement;
  const ownStyle = host.style.cssText;
  for (const property of wanted) {
    if (property.startsWith('animation-'))
      host.style.setProperty(property, wanted.getPropertyValue(property));
  }
  const effects = (host.getAnimations() as CSSAnimation[])
    .filter((animation) => animation.animationName && !playing.includes(animation.animationName))
    .map(({ effect }) => new KeyframeEffect(effect as KeyframeEffect));
  host.style.cssText = ownStyle;
  // Chromium updates the `style` attribute lazily, and would restore it after removal unless it is read first.
  if (!host.getAttribute('style')) host.removeAttribute('style');

  return effects.map((effect) => {
    effect.target = part;
    const animation = new Animation(effect);
    animation.play();
    return animation;
  });
}
