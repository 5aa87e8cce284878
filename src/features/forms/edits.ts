import { viewsAt } from '../../routing/enclosing.js';
import { composedPath, isElement, native } from '../../support/dom.js';
import { sameData, sameItems } from '../../support/values.js';
import { drafts } from './draft.js';
import { stateOf, type Field, type FieldState } from './field-state.js';
import { fieldsOf, isPassword } from './fields.js';
import type { FormHost } from './form-host.js';
import { isChangingFields, noteBeforeEdits } from './reset.js';

// One set of listeners hears the edits of every form in a document or shadow root, so an untouched form costs nothing.

export function listenForEdits(host: FormHost): void {
  const tree = native(host.getRootNode());
  for (const type of ['focusin', 'click', 'input', 'change', 'compositionend', 'reset'])
    tree.addEventListener(type, onEvent, true);
}

function onEvent(event: Event): void {
  const { type, isTrusted } = event;
  const field = event.target as Field;
  // A field with a `form` attribute may stand anywhere, and a custom one may have no `form`.
  const owner = native(field).form;
  const form = isElement(field) && (owner && isElement(owner) ? owner : native(field).closest('form'));
  const host =
    form && (composedPath(form).find((node) => isElement(node, 'nav-form')) as FormHost | undefined);
  if (isChangingFields || !host || !host.scope?.router || host.getRootNode() !== event.currentTarget) return;
  if (type === 'click') return watchScripts(form, host, event);
  const isOnForm = (field as Element) === form;
  // The fields change after the event.
  if (type === 'reset' && isOnForm)
    setTimeout(() => event.defaultPrevented || host.noteEdit(form, undefined, event));
  // On a field, `reset` tells of a change by the library.
  if (type === 'reset' || isOnForm) return;
  // The browser's own `change` only ends what `input` has told, but a custom field may raise nothing else.
  if (type === 'change' && isTrusted) return host.liveSubmit?.flush();
  const isEdit = type !== 'focusin';
  if (!isPassword(field) && !drafts.get(form)?.edits.has(field)) noteBeforeEdits(field, isEdit);
  if (isEdit) host.noteEdit(form, field, event);
}

/** What a script does to the fields at a click is an edit too, such as a date that is picked or a row that is added. */
function watchScripts(form: HTMLFormElement, host: FormHost, click: Event): void {
  const read = (): Map<Field, FieldState> => new Map(fieldsOf(form).map((field) => [field, stateOf(field)]));
  // A submit or a navigation may change fields as well.
  const context = (): unknown[] => [
    drafts.get(form)?.sending,
    drafts.get(form)?.next,
    viewsAt(form).at(-1)?.info,
  ];
  const [before, began] = [read(), context()];
  setTimeout(() => {
    if (!host.scope?.router || !sameItems(began, context())) return;
    const after = read();
    for (const field of new Set([...before.keys(), ...after.keys()])) {
      if (sameData(before.get(field), after.get(field))) continue;
      noteBeforeEdits(field, true, before.get(field));
      host.noteEdit(form, field, click);
    }
  });
}
