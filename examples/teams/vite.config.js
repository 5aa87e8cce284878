// Builds the Teams apps for the browser or the server, and runs their unit tests. Angular's CLI builds its own app.
import solid from '@solidjs/vite-plugin';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteTesting } from '@testing-library/svelte/vite';
import vue from '@vitejs/plugin-vue';

const FRAMEWORKS = ['react', 'vue', 'svelte', 'solid', 'preact', 'lit'];
const SERVERS = {
  ...Object.fromEntries(FRAMEWORKS.map((name) => [name, `${name}-teams/server`])),
  angular: 'angular-teams/server',
};

export default ({ isSsrBuild }) => ({
  plugins: [
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('nav-') } } }),
    svelte({ configFile: false }),
    svelteTesting(),
    solid({ include: /solid-teams.*tsx/, ssr: isSsrBuild }),
  ],
  // Node can't import .svelte files. Svelte's plugin does this by itself for a package that package.json lists.
  ssr: { noExternal: ['nav-elements'] },
  build: isSsrBuild
    ? { outDir: 'dist/teams-server', rolldownOptions: { input: SERVERS } }
    : {
        outDir: 'dist/teams',
        rolldownOptions: { input: FRAMEWORKS.map((name) => `${name}-teams/index.html`) },
      },
  test: { environment: 'jsdom', include: ['*-teams/*.spec.*'], setupFiles: 'angular-teams/test-setup.ts' },
});
