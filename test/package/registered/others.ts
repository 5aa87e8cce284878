import { destination } from 'nav-elements';
import { injectRoute } from 'nav-elements/angular';
import { useRoute as useSvelteRoute } from 'nav-elements/svelte';
import 'nav-elements/types/preact';
import 'nav-elements/types/solid';
import { useRoute as useVueRoute } from 'nav-elements/vue';
import type { JSX as Solid } from '@solidjs/web';
import type { JSX as Preact } from 'preact';

const item = destination('/item/:id');

export const ids: string[] = [
  useVueRoute(item).value.params.id,
  useSvelteRoute(item).params.id,
  injectRoute(item)().params.id,
];
// @ts-expect-error -- not in the destination
void injectRoute(item)().params.team;

export const solid: Solid.IntrinsicElements['nav-link'][] = [
  { to: '/about', class: 'link' },
  // @ts-expect-error -- misspelt
  { to: '/abuot' },
];
export const preact: Preact.IntrinsicElements['nav-link'][] = [
  { to: '/about', class: 'link' },
  // @ts-expect-error -- misspelt
  { to: '/abuot' },
];
