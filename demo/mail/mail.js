const { defineValidator, getNavigator, showAlert } = NavElements;
const { senders, messages } = window.sampleData;

const make = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

const rowContent = ({ initial, name }, detail) => [
  make('span', { className: 'avatar', ariaHidden: 'true' }, initial),
  make('b', {}, name),
  make('small', {}, detail),
];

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

/** After a reload, Forward or a deep link, nobody awaits the picker, so it fills in the draft itself. */
async function pickContact(navigator, sender) {
  if (isAwaitingContact) return navigator.dismiss(sender);
  await navigator.pop();
  document.querySelector('mail-composer').form.to.value = sender.email;
}

class MessageList extends HTMLElement {
  connectedCallback() {
    const shown = messages.filter(({ sender }) => !this.sender || sender === this.sender);
    const row = ({ id, sender, subject }) =>
      make('nav-link', { className: 'row', to: `/mail/${id}` }, ...rowContent(sender, subject));
    this.replaceChildren(...shown.map(row));
    if (this.hasAttribute('beside')) this.onclick = this.openBeside;
  }

  /** Beside the detail, a message takes the place of whatever is open. */
  openBeside(event) {
    const link = event.target.closest('nav-link');
    if (!link || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const navigator = getNavigator(this);
    navigator.navigate(link.to, { on: navigator.stack[0].id, transition: 'none' });
  }
}

class SenderList extends HTMLElement {
  connectedCallback() {
    const row = (sender) => {
      const pick = () => pickContact(getNavigator(this), sender);
      const [tag, properties] = this.hasAttribute('picker')
        ? ['button', { onclick: pick }]
        : ['nav-link', { to: sender.id }];
      return make(tag, { className: 'row', ...properties }, ...rowContent(sender, sender.email));
    };
    this.replaceChildren(...senders.map(row));
  }
}

class SenderPage extends HTMLElement {
  set route({ value: { id: sender } }) {
    if (this.firstChild) return;
    const page = document.importNode(document.querySelector('#sender-page').content, true);
    page.querySelector('.avatar').textContent = sender.initial;
    page.querySelector('small').textContent = sender.email;
    page.querySelector('nav-link').to = `/compose?recipient=${sender.email}`;
    page.querySelector('message-list').sender = sender;
    this.append(page);
  }
}

class MailComposer extends HTMLElement {
  get form() {
    return this.querySelector('form');
  }

  connectedCallback() {
    const { to, subject, text } = this.form;
    to.value = this.getAttribute('recipient');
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
    const sender = await navigator.present('/compose/contacts', { presentation: 'push' });
    isAwaitingContact = false;
    if (sender) button.form.to.value = sender.email;
  },

  send(button, navigator) {
    button.closest('mail-composer').form.reset();
    navigator.dismiss();
  },

  async delete(button, navigator) {
    if (!(await confirmLoss(button, 'Delete this message?', 'Delete'))) return;
    const { id } = button.dataset;
    await navigator.pop();
    messages.splice(
      messages.findIndex((message) => message.id === id),
      1,
    );
    for (const row of document.querySelectorAll('message-list nav-link'))
      if (row.to === `/mail/${id}`) row.remove();
  },

  async 'push-elsewhere'(button) {
    await button.closest('nav-tabs').navigatorFor('mail').navigate(`/mail/${messages[0].id}`);
    button.nextElementSibling.textContent = 'It is waiting in the Mail tab.';
  },
};

document.addEventListener('click', ({ target }) =>
  ACTIONS[target.dataset.does]?.(target, getNavigator(target)),
);

customElements.define('message-list', MessageList);
customElements.define('sender-list', SenderList);
customElements.define('sender-page', SenderPage);
customElements.define('mail-composer', MailComposer);
defineValidator('message', (id) => messages.find((message) => message.id === id));
defineValidator('sender', (id) => senders.find((sender) => sender.id === id));
