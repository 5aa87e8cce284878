import { openStack, screen, SCREENS } from './stacks.js';

/** Opens a sheet at /pick, in a window of a known size. */
export async function openSheet(
  detents = '200px 400px',
  route = screen('pick', `presentation="sheet" detents="${detents}"`),
) {
  const app = await openStack(route + SCREENS, { size: [500, 700] });
  await app.go('/pick');
  await app.still();
  app.top = () => app.dialogs[0].getBoundingClientRect().top;
  /** How much of it is in the window. */
  app.height = () => (app.dialogs[0] ? Math.round(app.window.innerHeight - app.top()) : 0);
  return app;
}
