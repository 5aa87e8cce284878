import '@angular/compiler';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { App } from './app';

export const render = () =>
  renderApplication(
    (context) => bootstrapApplication(App, { providers: [provideServerRendering()] }, context),
    {
      document: '<app-root></app-root>',
    },
  );
