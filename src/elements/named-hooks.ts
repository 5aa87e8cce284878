import { defineName } from '../path/names.js';
import type { Guard, Loader } from './route-info.js';

/** Names a guard for use in HTML: `<nav-route guard="name">`. */
export function defineGuard(name: string, guard: Guard): void {
  defineName('Guard', name, guard);
}

/** Names a loader for use in HTML: `<nav-route loader="name">`. */
export function defineLoader(name: string, loader: Loader): void {
  defineName('Loader', name, loader);
}
