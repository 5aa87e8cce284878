// Turns a framework's file into a module. Each compiler is fetched only when its framework is chosen.

async function withSucrase(code, jsxImportSource) {
  const { transform } = await import('sucrase');
  const transforms = jsxImportSource ? ['typescript', 'jsx'] : ['typescript'];
  const options = { jsxRuntime: 'automatic', production: true, disableESTransforms: true };
  return transform(code, { transforms, jsxImportSource, ...options }).code;
}

async function withBabel(code, filename, plugins) {
  const { default: babel } = await import('@babel/standalone');
  return babel.transform(code, { filename, plugins, presets: ['typescript'] }).code;
}

const COMPILERS = {
  react: (code) => withSucrase(code, 'react'),
  preact: (code) => withSucrase(code, 'preact'),
  angular: (code, name) => withBabel(code, name, [['proposal-decorators', { version: 'legacy' }]]),
  async solid(code, name) {
    const { default: plugin } = await import('@solidjs/babel-plugin');
    return withBabel(code, name, [[plugin, { moduleName: '@solidjs/web' }]]);
  },
  async svelte(code, name) {
    if (!name.endsWith('.svelte')) return withSucrase(code);
    const { compile } = await import('svelte/compiler');
    return compile(code, { filename: name, css: 'injected' }).js.code;
  },
  async vue(code, name) {
    if (!name.endsWith('.vue')) return withSucrase(code);
    const { parse, compileScript } = await import('vue/compiler-sfc');
    const compilerOptions = { isCustomElement: (tag) => tag.startsWith('nav-') };
    const { descriptor, errors } = parse(code, { filename: name, templateParseOptions: compilerOptions });
    if (errors.length) throw errors[0];
    const options = { id: name, inlineTemplate: true, templateOptions: { compilerOptions } };
    return withSucrase(compileScript(descriptor, options).content);
  },
};

export const compile = async (code, name, framework) => (await COMPILERS[framework]?.(code, name)) ?? code;
