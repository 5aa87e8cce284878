import { installFeature } from '../../routing/features.js';
import { warn } from '../../support/errors.js';
import { stamp } from './stamp.js';

installFeature('templates', (router) => ({
  templateContent(route, template, container) {
    if (template.hasChildNodes()) {
      warn(`A framework filled the <template> of ${route.tag}. Use plain children, element or view instead.`);
    }
    const { fragment, fill } = stamp(template, (error) => router.report(error));
    const nodes = [...fragment.childNodes];
    return {
      update(info) {
        fill(info);
        if (container === route) template.after(fragment);
        else container.append(fragment);
      },
      remove: () => nodes.forEach((node) => node.remove()),
    };
  },
}));
