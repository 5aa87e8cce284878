// The part of the Teams app that is the same in every framework.
import { destination, type HookContext, type LeaveHook } from 'nav-elements';

declare module 'nav-elements' {
  interface Register {
    paths: '/' | '/team/:team/members' | '/team/:team/settings' | '/report' | '/broken' | '/notes/:id?';
  }
}

export interface Team {
  name: string;
}

export const notePage = destination('/notes/:id');

async function get<Result>(path: string, signal: AbortSignal): Promise<Result> {
  const response = await fetch(`/api/${path}.json`, { signal });
  if (!response.ok) throw response;
  return response.json();
}

export const loadTeam = ({ route, signal }: HookContext) => get<Team>(`teams/${route.params.team}`, signal);

export const loadMembers = ({ route, signal }: HookContext) =>
  get<string[]>(`teams/${route.params.team}/members`, signal);

export const isAdmin = () => sessionStorage.getItem('role') === 'admin';

/** Within the notes, a covered note keeps its text. */
export const confirmLeaving =
  (hasText: () => boolean): LeaveHook =>
  ({ to }) =>
    !hasText() || !!to?.path.startsWith('/notes') || confirm('Discard your note?');

let openNotes = 0;

/** Counts a note in the page's footer, until the returned function is called. */
export function countOpenNote(): () => void {
  const add = (change: number) => void (document.querySelector('output')!.value = `${(openNotes += change)}`);
  add(1);
  return () => add(-1);
}

export function outOfOrder(): string {
  throw new Error('Out of order');
}
