import { installFeature } from '../../routing/features.js';
import { jsonLoader } from './fetch-json.js';
import { checkForCircle, fetchFile, templateOf } from './html-file.js';
import { outlineOf } from './outline.js';
import { templateContent, type RoutesFills } from './route-content.js';
import { fillSlot } from './slot-content.js';
import { StaleUrls } from './stale-urls.js';
import { checkRoute } from './syntax-warnings.js';

installFeature('templates', (router) => {
  const followers: RoutesFills = new Set();
  const staleUrls = new StaleUrls();
  router.templates = {
    templateOf: (route) => templateOf(route, router),
    fetchFile: (route) => fetchFile(route, router),
    loaderFor: (route) => jsonLoader(route, router, staleUrls),
    outlineOf: (route) => outlineOf(route)?.scope,
    contentOf: (route, container) => templateContent(route, container, router, followers),
    fillSlot: (host, slot, route) => fillSlot(host, slot, route, router),
  };
  return {
    checkMatch: (match) => void checkForCircle(match, router),
    beforeShow: ({ route, active }) => active || checkRoute(route),
    afterCommit: () => followers.forEach((fill) => fill()),
    expire: staleUrls.markAll,
  };
});
