// What the manual promises of input and saves, as a ledger. It shares no code with the library.

/** Each thing that is typed is a word of its own, which names the record that it was typed for. */
export const wordsIn = (text) => text.match(/<[^>]+>/g) ?? [];
export const recordOfWord = (word) => word.slice(1).split('#')[0];

export class InputModel {
  /** For each word: `unsent`, `saved`, `discarded`, or `released` if `clear()` has left it on screen. */
  words = new Map();
  /** The requests that the app has to have made, in order. */
  sent = [];
  /** Those that have no answer yet. */
  open = [];
  /** For each page, the path that the user last left it for. */
  leftFor = new Map();
  user;
  /** For each record's form, its save that is under way and the one that waits. */
  #lanes = new Map();

  type(record) {
    const word = `<${record}#${this.words.size}>`;
    this.words.set(word, 'unsent');
    return word;
  }

  unsent(isWanted = () => true) {
    return [...this.words.keys()].filter(
      (word) => this.words.get(word) === 'unsent' && isWanted(recordOfWord(word)),
    );
  }

  isPending(record) {
    return !!this.#lanes.get(record)?.sending;
  }

  submit(record, body) {
    if (!this.#lanes.has(record)) this.#lanes.set(record, { record });
    const lane = this.#lanes.get(record);
    if (lane.sending) lane.next = body === lane.sending ? undefined : body;
    else this.#send(lane, body);
  }

  /** Returns whether the user has to hear of it, if it has failed. */
  answer(index, isConfirmed) {
    const [lane] = this.open.splice(index, 1);
    const { sending, next, isRevoked } = lane;
    for (const word of isConfirmed ? wordsIn(sending) : [])
      if (this.words.get(word) === 'unsent') this.words.set(word, 'saved');
    lane.sending = lane.next = undefined;
    if (next) this.#send(lane, next);
    return !next && !isRevoked;
  }

  /** With `revokes`, a save that waits is not sent either. */
  discard(isAffected, { revokes = false, state = () => 'discarded' } = {}) {
    for (const word of this.words.keys())
      if (isAffected(recordOfWord(word)) && this.words.get(word) !== 'discarded')
        this.words.set(word, state(recordOfWord(word)));
    for (const lane of this.open)
      if (revokes && (isAffected(lane.record) || this.#lanes.get(lane.record) !== lane))
        Object.assign(lane, { next: undefined, isRevoked: true });
    for (const record of this.#lanes.keys()) if (isAffected(record)) this.#lanes.delete(record);
  }

  #send(lane, body) {
    lane.sending = body;
    this.open.push(lane);
    this.sent.push(`${lane.record} ${body}`);
  }
}
