// The manual's examples, for tests in the browser.
import { executeServerCommand } from '@web/test-runner-commands';
import { formsOf } from '../../site/examples/forms.js';
import { anchorOf, examplesIn } from '../../site/examples/parse.js';
import { open } from '../support/app.js';

export const MANUAL = await executeServerCommand('manual', {});

/** Each has an `id` such as `guards#ask-before-leaving`. The frameworks' own are run by the site's tests. */
export const EXAMPLES = Object.entries(MANUAL).flatMap(([file, markdown]) =>
  examplesIn(markdown).map((example) => ({
    ...example,
    id: `${file.replace(/^docs\/|\.md$/g, '')}#${anchorOf(example.heading)}`,
  })),
);

export const exampleAt = (id) => EXAMPLES.find((example) => example.id === id);

/** Opens the example's page, as it is written for a script tag. */
export function openExample(example, options) {
  const [page, ...others] = formsOf(example)[0].files;
  const files = Object.fromEntries(others.map(({ name, code }) => [`/${name}`, code]));
  return open(page.code.replace(/src="\/?nav-elements/g, 'src="/dist/nav-elements'), {
    head: '',
    at: example.at,
    ...options,
    files: { ...files, ...options?.files },
  });
}
