// The manual's own test runs here as it is written, in the runner's page and with the real `fixture`.
import * as helpers from '@open-wc/testing';
import * as library from '../../dist/index.js';
import { withScriptTag } from '../../site/examples/forms.js';
import { exampleAt } from './examples.js';

const [element, spec] = exampleAt('testing#test-an-element').files.map(({ code }) => withScriptTag(code));
const body = spec.replace(/^import (.*) from '@open-wc.*/m, 'const $1 = helpers;').replace(/^import .*/m, '');

describe('testing#test-an-element', () =>
  new Function('NavElements', 'helpers', element + body)(library, helpers));
