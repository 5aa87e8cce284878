import { revokeDrafts, type Draft } from './draft.js';
import { fieldsOf, isPassword } from './fields.js';
import { discard } from './kept-views.js';

// A save that sends a password may have signed another user in, who must not find the last one's input.

const STORAGE_KEY = 'nav-elements:user:1';

let lastUser: string | undefined;

/** The name before a password that is about to be sent: empty if there is none, and `undefined` with no password. */
export function userIn(form: HTMLFormElement): string | undefined {
  const fields = fieldsOf(form);
  const index = fields.findIndex((field) => isPassword(field) && field.value);
  if (index < 0) return undefined;
  const name = fields
    .slice(0, index)
    .findLast(({ type, autocomplete }) => /text|email|tel|username/.test(type + autocomplete));
  return name?.value.trim().toLowerCase() ?? '';
}

export function noteSignIn(signIn: Draft, user: string): void {
  const isOtherUser = !!user && rememberUser(user);
  const { path, key } = signIn.screen;
  const isSpared = (draft: Draft): boolean => {
    if (isOtherUser) return draft.isShown && draft.screen.key === key;
    // Signing in may take a second page, below the first.
    const isInterrupted = draft.isShown || (!!draft.leftFor && `${path}/`.startsWith(`${draft.leftFor}/`));
    // The redirect that left it was no save after all.
    if (isInterrupted) draft.isLikelySaved = false;
    return isInterrupted;
  };
  revokeDrafts(signIn.router, (draft) => draft === signIn || isSpared(draft)).forEach(discard);
}

/** Returns whether another name signed in last in this tab. Only a checksum of the name is stored. */
function rememberUser(user: string): boolean {
  const checksum = `${[...user].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)!) | 0, 0)}`;
  let last = lastUser;
  lastUser = checksum;
  try {
    last ??= sessionStorage.getItem(STORAGE_KEY) ?? undefined;
    sessionStorage.setItem(STORAGE_KEY, checksum);
  } catch {
    // Storage may be blocked. The name is then known until the next page load.
  }
  return (last ?? checksum) !== checksum;
}
