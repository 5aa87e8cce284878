import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';

const PAGES = ['lit-basics/index', 'react/index', 'react/island', 'vue/index', 'svelte/index'];

export default ({ isSsrBuild }) => ({
  plugins: [
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('nav-') } } }),
    svelte({ configFile: false }),
  ],
  build: isSsrBuild
    ? {
        outDir: 'dist/server',
        rolldownOptions: { input: { react: 'react/server.jsx', vue: 'vue/server.js' } },
      }
    : { rolldownOptions: { input: PAGES.map((page) => `${page}.html`) } },
});
