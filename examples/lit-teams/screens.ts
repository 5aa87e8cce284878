import { consume, createContext } from '@lit/context';
import { html, LitElement } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { getNavigator, NavigatorController, RouteController } from 'nav-elements';
import { confirmLeaving, countOpenNote, notePage, type Team } from '../teams/model';

export const userContext = createContext<string>('user');

@customElement('home-page')
export class HomePage extends LitElement {
  #nav = new NavigatorController(this);

  render() {
    return html`
      <h1>Home</h1>
      <button @click=${() => this.#nav.value?.navigate('/notes')}>Open notes</button>
    `;
  }
}

@customElement('team-name')
export class TeamName extends LitElement {
  #route = new RouteController<{ team: string }, Team>(this);

  render() {
    return html`<h1>Team ${this.#route.value?.data.name}</h1>`;
  }
}

@customElement('note-page')
export class NotePage extends LitElement {
  @consume({ context: userContext }) user = '';
  @state() text = '';
  @state() colour = 'no';
  #route = new RouteController(this);
  #cleanUps: (() => void)[] = [];

  connectedCallback() {
    super.connectedCallback();
    const stopAsking = getNavigator(this).beforeLeave(confirmLeaving(() => this.text !== ''));
    this.#cleanUps = [stopAsking, countOpenNote()];
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    for (const cleanUp of this.#cleanUps) cleanUp();
  }

  async pickColour() {
    this.colour = (await getNavigator(this).present<string>('/notes/colour')) ?? this.colour;
  }

  onInput(event: InputEvent) {
    this.text = (event.target as HTMLInputElement).value;
  }

  render() {
    const id = Number(this.#route.value?.params.id);
    return html`
      <h1>Note ${id}</h1>
      <h2>By ${this.user}, in ${this.colour} colour</h2>
      <input aria-label="Text" .value=${this.text} @input=${this.onInput} />
      <button @click=${this.pickColour}>Colour</button>
      <nav-link to=${notePage.to({ id: id + 1 })}>Next</nav-link>
    `;
  }
}

@customElement('colour-picker')
export class ColourPicker extends LitElement {
  render() {
    return html`
      <h1>Colours</h1>
      <button @click=${() => getNavigator(this).dismiss('green')}>Green</button>
    `;
  }
}
