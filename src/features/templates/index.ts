import { installFeature } from '../../routing/features.js';
import { jsonLoader } from './fetch-json.js';
import { checkForCircle, fetchFile } from './html-file.js';
import { outlineOf } from './outline.js';
import { templateContent, type Followers } from './route-content.js';
import { checkPlainChildren } from './slips.js';
import { fillSlot } from './slot-content.js';

installFeature('templates', (router) => {
  const followers: Followers = new Set();
  return {
    consider: (match) => void checkForCircle(match, router),
    outline: (route) => outlineOf(route)?.scope,
    loaderFor: (route) => jsonLoader(route, router),
    fetchTemplate: (route) => fetchFile(route, router),
    templateContent: (route, container) => templateContent(route, container, router, followers),
    fillSlot: (host, slot, route) => fillSlot(host, slot, route, router),
    beforeShow: ({ route, active }) => void (active || checkPlainChildren(route)),
    afterCommit: () => followers.forEach((fill) => fill()),
  };
});
