// Size only.
import alpine from 'alpinejs';
import htmx from 'htmx.org';

export const shipped = [htmx, alpine];
