import { Component, CUSTOM_ELEMENTS_SCHEMA, input, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import type { RouteInfo } from 'nav-elements';
import { injectNavigator, injectRoute } from 'nav-elements/angular';
import 'nav-elements/stack';

@Component({
  selector: 'app-history-buttons',
  template: `
    <button [disabled]="!navigator().canGoBack" (click)="navigator().goBack()">Back</button>
    <button [disabled]="!navigator().canGoForward" (click)="navigator().goForward()">Forward</button>
  `,
})
class HistoryButtons {
  navigator = injectNavigator();
}

@Component({
  selector: 'app-heading',
  template: `
    <h1>{{ label() }} {{ route()?.params?.['id'] }}</h1>
  `,
})
class Heading {
  label = input.required<string>();
  route = injectRoute();
}

@Component({
  selector: 'app-root',
  imports: [Heading, HistoryButtons],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <nav-root>
      <nav-link to="/user/7">User 7</nav-link>
      <nav-link to="/user/8">User 8</nav-link>
      <nav-link to="/user/x">User x</nav-link>
      <nav-link to="/extra">Extra</nav-link>
      <nav-link to="/mail">Mail</nav-link>
      <app-history-buttons />
      <button (click)="extras.set(['One', 'Two'])">Add</button>
      <button (click)="extras.set(extras().toReversed())">Reverse</button>
      <button (click)="extras.set([])">Remove</button>

      <nav-switch>
        <nav-route path="/"><h1>Home</h1></nav-route>
        <nav-route path="user/:id" [validator]="userNumber"><app-heading label="User" /></nav-route>
        @for (name of extras(); track name) {
          <nav-route path="extra">
            <h1>{{ name }}</h1>
          </nav-route>
        }
        @if (hasMail()) {
          <nav-route path="mail/*">
            <nav-stack transition="none">
              <nav-route path="">
                <h1>Inbox</h1>
                <input aria-label="Search" />
                <nav-link to="1">Open</nav-link>
              </nav-route>
              <nav-route path="new" presentation="sheet">
                <h1>New message</h1>
                <button (click)="hasMail.set(false)">Unmount</button>
              </nav-route>
              <nav-route path=":id">
                <app-heading label="Message" />
                <nav-link to="../new">Write</nav-link>
              </nav-route>
            </nav-stack>
          </nav-route>
        }
        <nav-route><h1>Not found</h1></nav-route>
      </nav-switch>
    </nav-root>
  `,
})
class App {
  extras = signal<string[]>([]);
  hasMail = signal(true);
  userNumber = ({ params }: RouteInfo) => /^\d+$/.test(params['id']) && Number(params['id']);
}

bootstrapApplication(App);
