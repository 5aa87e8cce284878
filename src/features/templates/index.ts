import { installFeature } from '../../routing/features.js';
import { jsonLoader } from './fetch-json.js';
import { checkForCircle, fetchFile, templateOf } from './html-file.js';
import { outlineOf } from './outline.js';
import { templateContent, type Followers } from './route-content.js';
import { fillSlot } from './slot-content.js';
import { StaleUrls } from './stale-urls.js';
import { checkRoute } from './syntax-warnings.js';

installFeature('templates', (router) => {
  const followers: Followers = new Set();
  const staleUrls = new StaleUrls();
  return {
    checkMatch: (match) => void checkForCircle(match, router),
    outline: (route) => outlineOf(route)?.scope,
    loaderFor: (route) => jsonLoader(route, router, staleUrls),
    fetchTemplate: (route) => fetchFile(route, router),
    templateContent: (route, container) => templateContent(route, container, router, followers),
    fillSlot: (host, slot, route) => fillSlot(host, slot, route, router),
    beforeShow: ({ route, active }) => void (active || checkRoute(route)),
    afterCommit: () => followers.forEach((fill) => fill()),
    refresh: staleUrls.markAll,
    clear: staleUrls.markAll,
    invalidate: staleUrls.markAll,
    templateOf: (route) => templateOf(route, router),
  };
});
