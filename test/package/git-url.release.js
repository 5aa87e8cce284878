import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { install, useInNode } from '../support/installed.js';

describe('a git URL', () => {
  it('builds as it installs', () => {
    assert.equal(useInNode(install(() => `git+${pathToFileURL(resolve('.'))}`)), '7 undefined');
  });
});
