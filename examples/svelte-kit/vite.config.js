import { sveltekit } from '@sveltejs/kit/vite';

export default { cacheDir: '../node_modules/.vite', plugins: [sveltekit()] };
