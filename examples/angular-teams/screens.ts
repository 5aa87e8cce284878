import {
  ChangeDetectionStrategy,
  Component,
  computed,
  CUSTOM_ELEMENTS_SCHEMA,
  DestroyRef,
  inject,
  InjectionToken,
  signal,
} from '@angular/core';
import { injectNavigator, injectRoute } from 'nav-elements/angular';
import { confirmLeaving, countOpenNote, notePage, outOfOrder, type Team } from '../teams/model';

export const USER = new InjectionToken<string>('user');

@Component({
  selector: 'app-home',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>Home</h1>
    <button (click)="nav().navigate('/notes')">Open notes</button>
  `,
})
export class Home {
  nav = injectNavigator();
}

@Component({
  selector: 'app-team-name',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<h1>Team {{ route()?.data?.name }}</h1>`,
})
export class TeamName {
  route = injectRoute<{ team: string }, Team>();
}

@Component({
  selector: 'app-members',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<h2>{{ route()?.data?.join(', ') }}</h2>`,
})
export class Members {
  route = injectRoute<{ team: string }, string[]>();
}

@Component({
  selector: 'app-loading',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<p role="status">Loading…</p>`,
})
export class Loading {}

@Component({
  selector: 'app-failure',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<p role="alert">{{ route()?.error?.message }}</p>`,
})
export class Failure {
  route = injectRoute();
}

@Component({
  selector: 'app-broken',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<h1>{{ outOfOrder() }}</h1>`,
})
export class Broken {
  outOfOrder = outOfOrder;
}

@Component({
  selector: 'app-note',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>Note {{ route().params.id }}</h1>
    <h2>By {{ user }}, in {{ colour() }} colour</h2>
    <input #field aria-label="Text" [value]="text()" (input)="text.set(field.value)" />
    <button (click)="pickColour()">Colour</button>
    <nav-link [to]="next()">Next</nav-link>
  `,
})
export class Note {
  nav = injectNavigator();
  route = injectRoute(notePage);
  user = inject(USER);
  text = signal('');
  colour = signal('no');
  next = computed(() => notePage.to({ id: Number(this.route().params.id) + 1 }));

  constructor() {
    inject(DestroyRef).onDestroy(countOpenNote());
    inject(DestroyRef).onDestroy(this.nav().beforeLeave(confirmLeaving(() => this.text() !== '')));
  }

  async pickColour() {
    const picked = await this.nav().present<string>('/notes/colour');
    if (picked) this.colour.set(picked);
  }
}

@Component({
  selector: 'app-colour-picker',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>Colours</h1>
    <button (click)="nav().dismiss('green')">Green</button>
  `,
})
export class ColourPicker {
  nav = injectNavigator();
}
