/** Lays a transparent text area over a file's coloured code. Undo, selection and the keyboard are then the browser's. */
export function makeEditable(file, onEdit) {
  const [pre, code, reset] = ['pre', 'code', '.reset'].map((selector) => file.querySelector(selector));
  const field = Object.assign(document.createElement('textarea'), {
    defaultValue: code.textContent,
    ariaLabel: `Edit ${file.dataset.name}`,
    wrap: 'off',
    spellcheck: false,
    autocapitalize: 'off',
  });
  field.setAttribute('autocorrect', 'off');
  pre.ariaHidden = 'true';
  pre.after(field);
  pre.parentElement.parentElement.removeAttribute('tabindex');

  field.oninput = async () => {
    code.textContent = field.value;
    // The code has grown to fit by now, so the field has nothing to scroll.
    field.scrollTo(0, 0);
    reset.hidden = field.value === field.defaultValue;
    onEdit();
    const { highlight } = await import('../examples/highlight.js');
    const { value } = field;
    const html = await highlight(value, file.dataset.language);
    if (value === field.value) code.innerHTML = html;
  };
  reset.onclick = () => {
    field.value = field.defaultValue;
    field.focus({ preventScroll: true });
    field.oninput();
  };
}
