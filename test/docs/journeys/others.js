import { at, back, click, holds, see, seeNo, style, type, value } from './steps.js';

const INSPECTOR = 'Router inspector';
const pushAndPop = [click('Open'), see('Message'), click('Inbox'), seeNo('Message')];

export default {
  'frameworks#write-an-adapter': [click('User 7'), see('Profile 7'), back, seeNo('Profile')],
  'devtools#open-the-inspector': [click('New user'), see('A profile'), click(INSPECTOR), see('Mistakes')],
  'publishing#prerender-an-app': [click('A new pier'), at('/posts/3')],
  'errors#errors': [click('Start a loop'), see('redirect-loop: ')],

  'recipes#show-breadcrumbs': [see('/ Docs / Page 7'), click('Docs'), seeNo('Page 7')],
  'recipes#show-a-progress-bar': [
    click('A slow report'),
    style('nav-root', 'transition-duration', /2s/, '::before'),
    see('Here it is'),
  ],
  'recipes#keep-a-field-of-your-own-in-the-address': [
    see('Spring tides'),
    type('Filter', 'ferry'),
    at('/#/?q=ferry'),
    value('Filter', 'ferry'),
    seeNo('Spring'),
  ],
  'recipes#count-page-views': [click('Pricing'), see('Viewed /pricing')],
  'recipes#let-a-flex-or-grid-layout-reach-through-the-routes': [
    see('The rest'),
    holds(
      ({ document }) =>
        document.querySelector('main').offsetLeft > document.querySelector('aside').offsetWidth,
    ),
  ],
  'recipes#route-inside-a-scrolling-panel': [
    click('Next'),
    at('/#/next'),
    back,
    holds(
      ({ document }) =>
        document.querySelector('nav-route').shadowRoot.querySelector('[part~=view]').scrollTop > 200,
    ),
  ],
  'recipes#show-a-toast-or-a-menu-over-a-sheet': [click('Edit'), click('Undo'), see('Undone')],
  'recipes#replace-target-and-hashchange': [click('See the terms'), style('#terms', 'outline-width', /2px/)],
  'recipes#read-a-sign-in-callback-with-hash-history': [see('The code was 1'), at('/#/done')],

  'elements/nav-root#nav-root': [click('About'), see('About us'), at('/about')],
  'elements/nav-route#nav-route': [click('A post'), see('Spring tides')],
  'elements/nav-switch#nav-switch': [
    see('Anything else'),
    click('Add a book'),
    see('New book'),
    seeNo('One book'),
  ],
  'elements/nav-link#nav-link': [click('About'), see('About us'), click('Back'), seeNo('About us')],
  'elements/nav-redirect#nav-redirect': [see('Inbox'), at('/#/inbox')],
  'elements/nav-form#nav-form': [click('Save'), see('Thank you')],
  'elements/nav-stack#nav-stack': pushAndPop,
  'elements/nav-bar#nav-bar': [see('Edit'), ...pushAndPop],
  'elements/nav-tabs#nav-tabs': [click('Settings'), see('Nothing to set')],
  'elements/nav-tab#nav-tab': [click('Settings'), at('/#/options')],
  'elements/nav-devtools#nav-devtools': [click(INSPECTOR), see('Mistakes')],
};
