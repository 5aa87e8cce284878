// What the manual says of stacks and history, with arrays and no browser. It shares no code with the library.

const last = (list) => list.at(-1);
const isBroken = ({ path }) => path.startsWith('/broken');
const tabOf = ({ path }) => /^\/([abc])(\/|$)/.exec(path)?.[1];

export class Model {
  #ids = 0;
  index = 0;
  first = 0;
  /** The latest stack of each tab. */
  tabs = {};
  /** While true, beforeLeave refuses. */
  isHeld = false;
  hasFrameEntries = false;
  /** The browser's history may hold entries of a frame or of another page. */
  isCrowded = false;

  /** The stack is wide enough to keep its bottom screen in a column. */
  isSplit = false;

  /** The unsent texts at each path. A path that is on screen twice has two forms. */
  inputs = new Map();
  /** Texts that the library no longer answers for, though they may still show. */
  leftovers = new Set();

  constructor(path) {
    this.entries = [[this.#screen(path)]];
    this.#noteTab();
  }

  get stack() {
    return this.entries[this.index];
  }

  get address() {
    const { path, search } = last(this.stack);
    return path + search;
  }

  /** The top screen of the page, and of each dialog, and a column's. */
  get visible() {
    return this.stack.filter(
      (_, index) => (this.isSplit && !index) || (this.stack[index + 1]?.isModal ?? true),
    );
  }

  /** The screens that failed have one error slot between them, which the highest shows. */
  get readable() {
    const { visible } = this;
    return visible.filter((screen) => !isBroken(screen) || screen === visible.findLast(isBroken));
  }

  /** After a reload, a covered screen that is not found leaves the stack. That has tests of its own. */
  get mayReload() {
    return !this.entries.some((stack) => stack.slice(0, -1).some(({ path }) => path.startsWith('/missing')));
  }

  get top() {
    return last(this.stack);
  }

  /** A navigation resolves as `failed` if a screen that it leaves showing did not load. */
  get isFailing() {
    return this.visible.some(isBroken);
  }

  /** Asking for the address that the app is at does nothing, unless that failed to load. */
  get #staying() {
    return this.isFailing ? 'done' : 'same';
  }

  go(delta) {
    const index = Math.min(Math.max(this.index + delta, this.first), this.entries.length - 1);
    if (index === this.index) return 'same';
    return this.#leaveFor(this.entries[index], () => (this.index = index));
  }

  navigate(addresses, { on = this.stack.length - 1, behind } = {}) {
    if (last(addresses).startsWith('/refused')) return 'blocked';
    // Leaving is asked before any redirect is known.
    const redirects = /^\/(old|moved)/.test(addresses[0]);
    if (this.isHeld && redirects) return 'blocked';
    const tab = tabOf({ path: addresses[0] });
    if (tab !== tabOf(last(this.stack))) return this.#switchTab(this.#openIn(tab, addresses[0]));
    const sheet = behind ? this.stack.findLastIndex(({ isModal }, index) => isModal && index > 0) : -1;
    const below = this.stack.slice(0, sheet < 0 ? on + 1 : sheet);
    const pushed = addresses.reduce((stack, address) => this.#pushed(stack, address), below);
    const status = this.edit(sheet < 0 ? pushed : [...pushed, ...this.stack.slice(below.length)]);
    return status === 'same' && !redirects ? this.#staying : status;
  }

  /** The top screen's form has been saved, and leads to `path`. It closes its sheet, and goes back rather than push twice. */
  save(path) {
    const kept = this.top.isModal && this.stack.length > 1 ? this.stack.slice(0, -1) : this.stack;
    const known = kept.findLastIndex((screen) => screen.path === path);
    return known < 0 ? this.navigate([path], { on: kept.length - 1 }) : this.keep(known + 1);
  }

  /** The form at `path` that had the text `before` now has `after`. */
  changeInput(path, before, after) {
    const texts = this.inputs.get(path) ?? [];
    this.inputs.set(
      path,
      [...texts.filter((_, index) => index !== texts.indexOf(before)), after].filter(Boolean),
    );
  }

  /** `clear()` leaves the text that is on screen, and after a page load the browser may put any back. */
  forgetInputs() {
    for (const text of [...this.inputs.values()].flat()) this.leftovers.add(text);
    this.inputs.clear();
  }

  replace(address) {
    const top = last(this.stack);
    const screen = this.#screen(address);
    if (address === this.address) return this.#staying;
    const next =
      screen.path === top.path
        ? { ...top, search: screen.search }
        : { ...screen, isModal: top.isModal || screen.isModal };
    const stack = this.stack.with(-1, next);
    return this.#leaveFor(stack, () => (this.entries[this.index] = stack));
  }

  present(address) {
    if (last(this.stack).isModal && address === this.address) return 'same';
    return this.edit([...this.stack, { ...this.#screen(address), isModal: true }]);
  }

  keep(length) {
    return this.edit(this.stack.slice(0, Math.max(1, length)));
  }

  setStack(addresses) {
    const differs = addresses.findIndex(
      (address, index) => address !== this.stack[index]?.path + this.stack[index]?.search,
    );
    const stack = addresses.map((address, index) =>
      differs < 0 || index < differs ? this.stack[index] : this.#screen(address),
    );
    // Changing only the top screen is a replace, which keeps its history entry.
    const isReplace = stack.length === this.stack.length && differs === stack.length - 1;
    return isReplace ? this.#leaveFor(stack, () => (this.entries[this.index] = stack)) : this.edit(stack);
  }

  select(tab) {
    if (tab !== tabOf(last(this.stack))) return this.#switchTab(this.tabs[tab] ?? [this.#screen(`/${tab}`)]);
    return this.keep(1);
  }

  pushInTab(tab, address) {
    if (tab === tabOf(last(this.stack))) return this.navigate([address]);
    const before = this.tabs[tab] ?? [this.#screen(`/${tab}`)];
    const after = this.#pushed(before, address);
    if (after === before) return 'same';
    this.tabs[tab] = after;
    return 'done';
  }

  forgetAhead() {
    this.entries.length = this.index + 1;
    return this;
  }

  /** Another script has changed the query. */
  tidy(search) {
    if (search !== last(this.stack).search)
      this.entries[this.index] = this.stack.with(-1, { ...last(this.stack), search });
    this.#noteTab();
    return this;
  }

  clear() {
    this.forgetAhead();
    this.entries[this.index] = [{ ...last(this.stack), isModal: last(this.stack).path.startsWith('/sheet') }];
    this.first = this.index;
    this.forgetInputs();
    return 'done';
  }

  /** History goes back over the screens that leave, then gets an entry for each that comes. */
  edit(next) {
    const { stack, entries } = this;
    if (next.length === stack.length && next.every((screen, index) => screen === stack[index])) return 'same';
    return this.#leaveFor(next, () => {
      let kept = 0;
      while (kept < stack.length && stack[kept].id === next[kept]?.id) kept++;
      const steps = next
        .slice(kept, -1)
        .map((_, extra) => next.slice(0, kept + extra + 1))
        .concat([next]);
      if (kept < stack.length) {
        const topBefore = (index) => index > this.first && last(entries[index - 1]).id;
        let start = this.index;
        while (stack.slice(kept).some(({ id }) => id === topBefore(start))) start--;
        if (kept < next.length) this.index = start;
        else if (topBefore(start) === last(next).id) this.index = start - 1;
        entries[this.index] = steps.shift();
      }
      for (const step of steps) entries.splice(++this.index, Infinity, step);
    });
  }

  #screen(address) {
    const [path, query] = address.replace(/^\/(old|moved)/, '/page').split('?');
    return { id: ++this.#ids, path, search: query ? `?${query}` : '', isModal: path.startsWith('/sheet') };
  }

  #pushed(stack, address) {
    const [top, screen] = [last(stack), this.#screen(address)];
    if (top.path !== screen.path) return [...stack, screen];
    return top.search === screen.search ? stack : stack.with(-1, { ...top, search: screen.search });
  }

  #openIn(tab, path) {
    const stack = this.tabs[tab] ?? [this.#screen(`/${tab}`)];
    const known = stack.findLastIndex((screen) => screen.path === path);
    return this.#pushed(known < 0 ? stack : stack.slice(0, known + 1), path);
  }

  #switchTab(stack) {
    return this.#leaveFor(stack, () => this.entries.splice(++this.index, Infinity, stack));
  }

  #leaveFor(stack, commit) {
    if (this.isHeld && last(stack).id !== last(this.stack).id) return 'blocked';
    commit();
    this.#noteTab();
    return 'done';
  }

  #noteTab() {
    this.tabs[tabOf(last(this.stack))] = this.stack;
  }
}
