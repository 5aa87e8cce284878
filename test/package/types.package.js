// What must compile against the packed tarball, and what must not.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { before, describe, it } from 'node:test';
import { examplesIn } from '../../site/examples/parse.js';
import { installTarball } from '../support/examples.js';
import { blocksIn } from '../support/manual.js';
import { run } from '../support/package.js';

const OLDER = resolve('examples/older/node_modules');

before(installTarball);

/** What a checker prints, whether or not it fails. */
function check(command, ...args) {
  try {
    return run('examples', [...command.split(' '), ...args]);
  } catch ({ cause }) {
    return cause.stdout + cause.stderr;
  }
}

/** Makes a project under examples/, where the tarball and the frameworks are installed. */
function project(name, files, compilerOptions) {
  const folder = `examples/dist/${name}`;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const defaults = { target: 'es2022', module: 'preserve', strict: true, noEmit: true, types: [] };
  const config = { compilerOptions: { ...defaults, ...compilerOptions }, include: ['.'], exclude: [] };
  for (const [file, text] of Object.entries({ ...files, 'tsconfig.json': JSON.stringify(config) }))
    writeFileSync(`${folder}/${file}`, text);
  return `dist/${name}`;
}

function copyOf(name) {
  cpSync(`test/package/${name}`, `examples/dist/${name}`, { recursive: true });
  return `dist/${name}`;
}

describe('with registered paths', () => {
  it('calls, tags and routes compile, and wrong ones are refused', () =>
    assert.equal(check('npx vue-tsc --project', copyOf('registered')), ''));

  it("Svelte's checker finds each mistake, and no other", () => {
    const read = (file) => [file, readFileSync(`test/package/registered/${file}`)];
    const folder = project('svelte-links', Object.fromEntries(['paths.ts', 'Links.svelte'].map(read)), {
      skipLibCheck: true,
    });
    const output = check('npx svelte-check --output machine --tsconfig tsconfig.json --workspace', folder);
    const errors = output.split('\n').filter((line) => line.includes(' ERROR '));
    assert.deepEqual(
      errors.map((line) => /wrong\w*/.exec(line)?.[0] ?? line),
      ['wrong', 'wrongField', 'wrongName'],
    );
  });

  it('the error for a misspelt path names the paths', () => {
    const folder = project('misspelt', {
      'app.ts': `import { Navigator } from 'nav-elements';
        declare module 'nav-elements' { interface Register { paths: '/' | '/item/:id' | '/files/*' } }
        new Navigator().navigate('/itme/1');`,
    });
    assert.match(
      check('npx tsc --project', folder),
      /^[^\n]*'"\/itme\/1"' is not assignable to parameter of type '[^\n]*"\/item\/:id" \| "\/files\/\*"[^\n]*\n$/,
    );
  });
});

it('without them, loosely typed Vue templates compile', () =>
  assert.equal(check('npx vue-tsc --project', copyOf('types')), ''));

it("Solid 2's listeners are typed as it spells them", () => {
  const app = `import 'nav-elements/types/solid';
    export const form = <nav-form onNav-result={({ detail }) => detail.status.toFixed()} />;`;
  const options = { jsx: 'preserve', jsxImportSource: '@solidjs/web', skipLibCheck: true };
  assert.equal(check('npx tsc --project', project('solid2', { 'app.tsx': app }, options)), '');
});

describe('the Teams app compiles under strict', () => {
  for (const framework of ['react', 'solid', 'preact', 'lit'])
    it(`in ${framework}`, () => assert.equal(check('npx tsc --project', `${framework}-teams`), ''));
  it('in vue', () => assert.equal(check('npx vue-tsc --project vue-teams'), ''));
  it('in svelte', () =>
    assert.match(
      check('npx svelte-check --output machine --workspace svelte-teams'),
      / 0 ERRORS 0 WARNINGS/,
    ));
});

it("the manual's other TypeScript examples compile under strict", () => {
  const blocks = ['docs/typescript.md', 'docs/frameworks.md'].flatMap((page) => [
    ...blocksIn(page, 'ts'),
    ...blocksIn(page, 'tsx'),
  ]);
  const files = Object.fromEntries(blocks.map((code, index) => [`${index}.tsx`, code]));
  assert.ok(blocks.length > 2);
  assert.equal(check('npx tsc --project', project('manual', files, { jsx: 'react-jsx' })), '');
});

describe("the live examples of a framework's page compile under strict", () => {
  const CHECKERS = {
    react: 'npx tsc --project',
    preact: 'npx tsc --project',
    solid: 'npx tsc --project',
    vue: 'npx vue-tsc --project',
    angular: 'npx ngc --project',
    svelte: 'npx svelte-check --output machine --tsconfig tsconfig.json --workspace',
  };
  for (const [framework, checker] of Object.entries(CHECKERS)) {
    it(`in ${framework}`, () => {
      const folder = `dist/manual-${framework}`;
      const write = (name, text) => {
        mkdirSync(dirname(`examples/${folder}/${name}`), { recursive: true });
        writeFileSync(`examples/${folder}/${name}`, text);
      };
      rmSync(`examples/${folder}`, { recursive: true, force: true });
      const apps = examplesIn(readFileSync(`docs/frameworks/${framework}.md`, 'utf8')).filter(
        ({ isLive }) => isLive,
      );
      const teams = `examples/${framework}-teams`;
      const adapter = readdirSync(teams).filter((name) => /^(adapter|outline)\./.test(name));
      apps.forEach(({ files }, index) => {
        for (const { name, code } of files) write(`${index}/${name}`, code);
        for (const name of adapter) write(`${index}/${name}`, readFileSync(`${teams}/${name}`));
      });
      const config = { extends: `../../${framework}-teams/tsconfig.json`, include: ['.'], exclude: [] };
      write('tsconfig.json', JSON.stringify(config));

      assert.equal(apps.length, framework === 'react' ? 11 : 10);
      assert.match(check(checker, folder), framework === 'svelte' ? / 0 ERRORS 0 WARNINGS/ : /^$/);
    });
  }
});

describe('older tools', () => {
  const OLD_RESOLUTION = { module: 'esnext', moduleResolution: 'node' };
  const imports = (entries) => entries.map((entry) => `import 'nav-elements${entry}';`).join('\n');

  it('TypeScript 4.9 compiles the main entries and checks links, with "moduleResolution": "node"', () => {
    const app = `${imports(['/core', '/features/forms', '/devtools'])}
      import { Navigator } from 'nav-elements';
      import { getRoute } from 'nav-elements/lean';
      import { defineGuard } from 'nav-elements/features/loading';
      import { createTestNavigator } from 'nav-elements/testing';
      declare module 'nav-elements' { interface Register { paths: '/item/:id' } }
      export const used = [getRoute, defineGuard, createTestNavigator, document.createElement('nav-route').path];
      new Navigator().navigate('/item/1');
      // @ts-expect-error
      new Navigator().navigate('/itme/1');`;
    assert.equal(
      check(
        'node',
        `${OLDER}/typescript-4.9/bin/tsc`,
        '-p',
        project('ts49', { 'app.ts': app }, OLD_RESOLUTION),
      ),
      '',
    );
  });

  it('TypeScript 5.0 compiles nav-elements/stack', () => {
    const folder = project(
      'ts50',
      { 'app.ts': `export { showAlert } from 'nav-elements/stack';` },
      OLD_RESOLUTION,
    );
    assert.equal(check('node', `${OLDER}/typescript-5.0/bin/tsc`, '-p', folder), '');
  });

  it('Solid 1 has typings for the tags', () => {
    const app = `import 'nav-elements/types/solid';
      export const route = <nav-route path="a" class="b" prop:guard={({ to }) => to.path} on:nav-enter={({ detail }) => detail.first} />;
      // @ts-expect-error
      export const link = <nav-link action="up" />;`;
    const paths = {
      'solid-js': [`${OLDER}/solid-js/types/index.d.ts`],
      'solid-js/jsx-runtime': [`${OLDER}/solid-js/types/jsx.d.ts`],
    };
    const folder = project(
      'solid1',
      { 'app.tsx': app },
      { jsx: 'preserve', jsxImportSource: 'solid-js', paths, skipLibCheck: true },
    );
    assert.equal(check('npx tsc --project', folder), '');
  });
});
