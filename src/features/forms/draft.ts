import type { Screen } from '../../navigator/screen.js';
import { top } from '../../navigator/stack-operations.js';
import { viewsAt } from '../../routing/enclosing.js';
import { hasSameParameters, type Match } from '../../routing/match.js';
import type { Router } from '../../routing/router.js';
import type { Answer } from './answer.js';
import type { Field } from './field-state.js';
import { controlsOf, fieldsOf, isPassword, nameOf } from './fields.js';
import { isShown, type FormHost } from './form-host.js';
import { targetsOf } from './form-record.js';
import { unsentInput } from './unsent-input.js';

/** The fields that the user has changed, each with a token that is new at every edit. */
export type Edits = Map<Field, object>;

/** One submit, read when it was made. */
export interface Save {
  /** Equal for two that would send the same. */
  readonly content: string;
  readonly method: string;
  readonly send: () => Promise<Answer>;
  /** The name that goes with a password, if it has one. */
  readonly user: string | undefined;
  /** Where it goes. */
  readonly action: string | undefined;
  isLive: boolean;
  edits: Edits;
  isAnswered?: boolean;
}

/** Only a form that has been edited or submitted has one. */
export const drafts = new Map<HTMLFormElement, Draft>();

export function draftsOf(router: Router): Draft[] {
  return [...drafts.values()].filter((draft) => draft.router === router);
}

/** Counts the times that the user may have changed. */
let generation = 0;

/** Ends all that the root's forms have begun, but for the drafts that `isSpared`. Returns the others. */
export function revokeDrafts(router: Router, isSpared: (draft: Draft) => boolean): Draft[] {
  generation++;
  for (const draft of drafts.values())
    if (draft.router !== router || isSpared(draft)) draft.generation = generation;
  return draftsOf(router).filter(({ isRevoked }) => isRevoked);
}

/** What is known of one form's input and saves, while it stands for one record. The input itself stays in the fields. */
export class Draft {
  readonly form: HTMLFormElement;
  readonly host: FormHost;
  readonly router: Router;
  readonly edits: Edits = new Map();
  /** The fields that have been saved, until they follow their defaults again. */
  readonly saved = new Set<Field>();
  /** The save that is under way, until the page that follows it shows. */
  sending?: Save;
  /** The save that waits for that one's answer. */
  next?: Save;
  /** The method of a confirmed save, until the form has been reset for its next use. */
  savedBy?: string;
  /** The key of the top screen when it was last submitted or returned to. */
  topKey?: string;
  /** A failure that the form has yet to show. */
  failure?: Answer;
  /** The screen, and the match of the nearest route, at which it was last shown. */
  screen!: Screen;
  match?: Match;
  /** Set while it is out of sight: the path that the user left it for, or `''` if a save took them there. */
  leftFor?: string;
  /** `leftFor` is not final, since the user is on its page or on the way to another. */
  mayLeave?: boolean;
  /** The server has redirected, which it does both after a save and for a lapsed session. */
  isLikelySaved = false;
  /** A `beforeLeave` hook has let the user go, so the app has asked about the input itself. */
  isAbandoned = false;
  /** `clear()` has left text on screen. That is no longer kept, but must not reach another record either. */
  hasLeftovers = false;
  generation = generation;

  constructor(form: HTMLFormElement, host: FormHost) {
    this.form = form;
    this.host = host;
    this.router = host.scope!.router!;
    this.noteShown();
    drafts.set(form, this);
  }

  get isDirty(): boolean {
    return this.edits.size > 0;
  }

  get isShown(): boolean {
    return drafts.get(this.form) === this && isShown(this.form);
  }

  /** It may have been another user's, so nothing more is sent or said. */
  get isRevoked(): boolean {
    return this.generation !== generation;
  }

  get isIdle(): boolean {
    return !(
      this.isDirty ||
      this.hasLeftovers ||
      this.saved.size ||
      (this.sending ?? this.savedBy ?? this.failure)
    );
  }

  get awaitsAnswer(): boolean {
    return !!this.sending && !this.sending.isAnswered;
  }

  /** Whether losing its input is worth a question. */
  get isWorthAsking(): boolean {
    return (
      this.isDirty && unsentInput.has(this) && !this.isLikelySaved && !fieldsOf(this.form).some(isPassword)
    );
  }

  /**
   * Whether `match` would have the form's route show another record, as far as that can be told beforehand. A key of
   * the query counts if the form names it or its value.
   */
  isOtherRecord(match: Match | undefined): boolean {
    const { form, match: own, router } = this;
    if (!own || own.route !== match?.route) return false;
    const [before, after] = [own.screen.query, match.screen.query];
    const targets = targetsOf(form, controlsOf(form));
    const hidden = fieldsOf(form).filter(({ type }) => type === 'hidden');
    const words = [...targets.flatMap((target) => target.split(/[/?&=]/)), ...hidden.map(nameOf)].filter(
      Boolean,
    );
    const postsToAddress = router.historyChoice.mode === 'browser' && !targets[0];
    const counts = (key: string): boolean =>
      before.get(key) !== after.get(key) &&
      (postsToAddress || words.includes(key) || words.includes(before.get(key)!));
    return !hasSameParameters(own, match) || [...before.keys(), ...after.keys()].some(counts);
  }

  noteShown(): void {
    this.match = viewsAt(this.form).at(-1)?.match;
    this.screen = this.match?.screen ?? top(this.router.pipeline.stack);
  }

  edit(field: Field): void {
    this.edits.set(field, {});
    this.isLikelySaved = false;
  }

  /** Makes clean what `save` has sent, unless it has been edited since. */
  markSaved({ edits }: Save): void {
    for (const [field, token] of edits)
      if (this.edits.get(field) === token && this.edits.delete(field)) this.saved.add(field);
    this.update();
  }

  /** A save that is under way goes on, as one whose form has gone. */
  forget(): void {
    this.edits.clear();
    if (drafts.get(this.form) === this) drafts.delete(this.form);
    this.update();
  }

  /** Call after each change. */
  update(): void {
    const { form, host, edits } = this;
    const hasInput =
      drafts.get(form) === this && (this.isDirty || this.awaitsAnswer || this.next || this.failure);
    if (hasInput && host.unsent !== 'drop' && !this.isAbandoned)
      unsentInput.set(this, [form, ...edits.keys()]);
    else unsentInput.delete(this);
    host.showStates();
    // A page with this listener may be kept out of the back-forward cache, so it is there only when needed.
    if (wouldLoseInput()) addEventListener('beforeunload', onBeforeUnload);
    else removeEventListener('beforeunload', onBeforeUnload);
  }
}

/** A form that the user has gone back from is in no stack, and no reason to ask. */
function wouldLoseInput(): boolean {
  return [...drafts.values()].some(({ router, screen, isWorthAsking }) => {
    const { stack, tabs } = router.pipeline.history;
    return isWorthAsking && [stack, ...tabs.values()].flat().some(({ key }) => key === screen.key);
  });
}

function onBeforeUnload(event: Event): void {
  if (wouldLoseInput()) event.preventDefault();
}
