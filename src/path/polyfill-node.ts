// The `node` export condition runs this before each entry, so that matching stays synchronous there.
import { URLPattern } from 'urlpattern-polyfill/urlpattern';
import { usePolyfill } from './url-pattern.js';

usePolyfill({ URLPattern });
