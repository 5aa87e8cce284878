// Size only, without its style sheet.
import 'unpoly';

export const shipped = [window.up];
