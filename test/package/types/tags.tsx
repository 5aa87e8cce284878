import { showAlert, type Navigator } from 'nav-elements/stack';
import { NavRoot, NavRoute } from 'nav-elements/react';
import { createStubNavigator } from 'nav-elements/testing';
import 'nav-elements/types/svelte';
import { NavRoute as VueRoute } from 'nav-elements/vue';
import type { SvelteHTMLElements } from 'svelte/elements';
import { h, type GlobalComponents } from 'vue';

export const navigator: Navigator = document.querySelector('nav-root')?.navigator ?? createStubNavigator();
export const selected: string | undefined = document.createElement('nav-tabs').selected;
export const answer: Promise<'yes' | undefined> = showAlert(document.body, {
  title: '',
  buttons: [{ label: '', value: 'yes' }],
});

document.addEventListener('nav-change', ({ detail }) => detail.currentPath satisfies string, true);
// @ts-expect-error -- a change has no route
document.addEventListener('nav-change', ({ detail }) => detail.route);

export const jsx = (
  <NavRoot history="memory" onnav-error={({ detail }) => detail.error.code}>
    <nav-route path="a" keep-alive onnav-enter={({ detail }) => detail.first} />
    <NavRoute path="b" guard={({ to }) => to.path === '/b'} />
    {/* @ts-expect-error -- not an action */}
    <nav-link action="up" />
  </NavRoot>
);

type VueLink = InstanceType<GlobalComponents['nav-link']>['$props'];
export const vueLink: VueLink = { to: '/', exact: true };
// @ts-expect-error -- not an action
export const wrongVueLink: VueLink = { action: 'up' };
h(VueRoute, { path: 'a', loader: ({ signal }) => signal.aborted });

export const svelteRoot: SvelteHTMLElements['nav-root'] = { 'onnav-change': ({ detail }) => detail.action };
// @ts-expect-error -- not a history
export const wrongSvelteRoot: SvelteHTMLElements['nav-root'] = { history: 'path' };
