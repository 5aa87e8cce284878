import { installFeature } from '../../routing/features.js';
import { definitionListeners } from '../../support/named-functions.js';
import { planFetch } from './fetch-json.js';
import { joinUrl } from './fill-url.js';
import { joinText, parseText } from './filled-text.js';
import { fillPlainForm, showFormError, surroundingsOf } from './form-content.js';
import { fillTarget } from './form-target.js';
import { checkForCircle, fetchFile, templateOf } from './html-file.js';
import { inherit } from './inheritance.js';
import { outlineOf } from './outline.js';
import { templateContent, type Refills } from './route-content.js';
import { fillSlot } from './slot-content.js';
import { checkRoute, checkText } from './syntax-warnings.js';

export { defineFilter } from './filters.js';

installFeature('templates', (router) => {
  const refills: Refills = new Map();
  const refillIfUsing = (name: string) => () => refills.forEach((used, fill) => used.has(name) && fill());
  const onDefinition = refillIfUsing('|');
  definitionListeners.add(onDefinition);
  router.signal.addEventListener('abort', () => definitionListeners.delete(onDefinition));

  return {
    checkMatch: (candidate) => void checkForCircle(candidate),
    outlineOf: (route) => outlineOf(route, router)?.scope,
    planFetch,
    fetchFile: (route) => fetchFile(route, router),
    beforeShow: ({ route, view }) => view.active || checkRoute(route),
    mountOf: (route) => (container) => templateContent(route, container, router, refills),
    // `routes` changes even where a template's own route has not.
    afterCommit: refillIfUsing('routes'),
    templateOf: (route) => templateOf(route, router),
    fillSlot: (host, slot, match) => fillSlot(host, slot, inherit(match, match.info, host, router)),
    fillRouteText(written, match, info, isUrl) {
      const [values, context] = inherit(match, info, match.route, router);
      checkText(written, context);
      const text = parseText(written, context);
      return text ? (isUrl ? joinUrl : joinText)(text, values) : written;
    },
    fillForm: (form) => fillPlainForm(form, router),
    showFormError: (form, error) => showFormError(form, error, router),
    fillTarget: (form, to, result) => fillTarget(form, to, result, surroundingsOf(form, router)),
  };
});
