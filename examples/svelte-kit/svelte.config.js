import adapter from '@sveltejs/adapter-static';

export default { kit: { adapter: adapter({ pages: '../dist/svelte-kit' }), outDir: '../dist/.svelte-kit' } };
