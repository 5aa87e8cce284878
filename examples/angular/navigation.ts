import { afterNextRender, DestroyRef, ElementRef, inject, signal } from '@angular/core';
import { getNavigator, getRoute, type Navigator, type RouteInfo } from 'nav-elements';

/** The navigator and route of the component that calls it, as signals. */
export function injectNavigation() {
  const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  const destroyRef = inject(DestroyRef);
  const navigator = signal<Navigator | undefined>(undefined, { equal: () => false });
  const route = signal<RouteInfo | null>(null);

  afterNextRender(() => {
    const own = getNavigator(host);
    const unsubscribe = own.subscribe(() => {
      navigator.set(own);
      route.set(getRoute(host));
    });
    destroyRef.onDestroy(unsubscribe);
  });
  return { navigator, route };
}
