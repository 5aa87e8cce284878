const { defineLoader, defineValidator, getNavigator, showAlert } = NavElements;
const { senders, messages } = window.sampleData;

const confirmLoss = (element, title, label) =>
  showAlert(element, {
    title,
    message: 'This cannot be undone.',
    buttons: [
      { label: 'Keep', value: false, role: 'cancel' },
      { label, value: true, role: 'destructive' },
    ],
  });

let isAwaitingContact = false;

class MailComposer extends HTMLElement {
  get form() {
    return this.querySelector('form');
  }

  connectedCallback() {
    const { subject, text } = this.form;
    this.stopAsking = getNavigator(this).beforeLeave(({ to: next }) => {
      const losesNothing = !(subject.value || text.value) || next?.path === '/compose/contacts';
      return losesNothing || (next !== null && confirmLoss(this, 'Discard this draft?', 'Discard'));
    });
  }

  disconnectedCallback() {
    this.stopAsking();
  }
}

const ACTIONS = {
  async pick(button, navigator) {
    isAwaitingContact = true;
    const email = await navigator.present('/compose/contacts');
    isAwaitingContact = false;
    if (email) button.form.to.value = email;
  },
  /** After a reload, Forward or a deep link, nobody awaits the picker, so it fills in the draft itself. */
  async choose({ value: email }, navigator) {
    if (isAwaitingContact) return navigator.dismiss(email);
    await navigator.dismiss();
    document.querySelector('mail-composer').form.to.value = email;
  },

  send(button, navigator) {
    button.closest('mail-composer').form.reset();
    navigator.dismiss();
  },

  async delete(button, navigator) {
    if (!(await confirmLoss(button, 'Delete this message?', 'Delete'))) return;
    messages.splice(
      messages.findIndex(({ id }) => id === button.dataset.id),
      1,
    );
    navigator.invalidate();
    navigator.pop();
  },
  async 'push-elsewhere'(button) {
    await button.closest('nav-tabs').navigatorFor('mail').navigate(`/mail/${messages[0].id}`);
    button.nextElementSibling.textContent = 'It is waiting in the Mail tab.';
  },
};

document.addEventListener('click', ({ target }) => {
  const button = target.closest('[data-does]');
  if (button) ACTIONS[button.dataset.does](button, getNavigator(button));
});

customElements.define('mail-composer', MailComposer);
defineLoader('inbox', () => [...messages]);
defineLoader('senders', () => senders);
defineLoader('from-sender', ({ route }) => messages.filter(({ sender }) => sender === route.value.id));
defineValidator('message', (id) => messages.find((message) => message.id === id));
defineValidator('sender', (id) => senders.find((sender) => sender.id === id));
