import {
  at,
  back,
  click,
  holds,
  hover,
  logs,
  see,
  seeNo,
  style,
  type,
  value,
  wasAsked,
  willConfirm,
} from './steps.js';

export default {
  'README#nav-elements': [click('User 7'), at('/#/user/7'), click('Back'), see('Back Home')],
  'concepts#concepts': [
    click('Message 7'),
    type('Reply', 'Yes'),
    click('Message 8'),
    value('Reply', ''),
    back,
    value('Reply', 'Yes'),
  ],
  'install#use-a-script-tag': [click('Say hello'), see('/HELLO')],

  'routes#show-a-404-page': [see('There is no page at /nowhere'), click('Home'), see('Welcome')],
  'routes#show-a-page-for-each-address': [
    see('Welcome'),
    click('User 7'),
    see('Profile of user 7'),
    back,
    see('Welcome'),
    click('Nowhere'),
    see('Not found'),
  ],
  'routes#nest-routes-in-a-layout': [
    see('Choose a story'),
    click('Story 7'),
    see('This is story 7'),
    at('/#/news/7'),
  ],
  'routes#choose-how-the-view-is-made': [
    click('User 7'),
    see('Hello, user 7'),
    click('User 8'),
    see('Hello, user 8'),
  ],
  'routes#check-a-parameter': [
    click('A day'),
    see('February 28, 2025'),
    click('No such day'),
    see('Not found'),
    click('A colour'),
    see('Colour number 16746496'),
  ],
  'routes#show-a-route-only-in-some-state': [click('Enter'), see('Welcome, guest')],
  'routes#redirect-an-old-address': [click('An old link'), see('Team member 7'), at('/#/team/7')],

  'links#mark-the-current-link': [
    click('Member 7'),
    see('You are at /team/7'),
    style('[to="/team"]:not([exact])', 'font-weight', /700/),
    style('[exact]', 'font-weight', /400/),
  ],
  'links#add-a-back-button': [
    click('Go back'),
    click('Get help'),
    at('/#/help'),
    click('Go back'),
    see('Get help'),
  ],
  'links#write-a-relative-path': [
    click('By a link'),
    see('You are at /mail/reply'),
    back,
    see('You are at /mail/7'),
    click('By a call'),
    see('You are at /mail/7/reply'),
  ],
  'links#style-a-link': [click('News'), style('[to="/news"] a', 'color', /255, 255, 255/)],
  'links#use-plain-anchors': [
    holds((window) => (window.isSamePage = true)),
    click('the team'),
    see('Our team'),
    holds((window) => window.isSamePage),
  ],

  'navigating#go-to-a-page': [click('Find maps'), see('Results for maps'), at('/#/search?q=maps')],
  'navigating#handle-a-click-in-a-template': [click('Next'), see('Message 8')],
  'navigating#follow-where-the-app-is': [click('Team'), see('The app is at /team')],
  'navigating#use-clean-urls': [click('User 7'), see('Profile of user 7'), at('/user/7')],

  'guards#keep-users-out-of-a-route': [
    click('Admin'),
    at('/#/sign-in'),
    click('Sign in'),
    see('For staff only'),
  ],
  'guards#ask-before-leaving': [
    type('Draft', 'Hi'),
    willConfirm(false),
    click('Leave'),
    wasAsked,
    value('Draft', 'Hi'),
    willConfirm(true),
    click('Leave'),
    wasAsked,
    see('You have left'),
  ],

  'loading#load-data-with-a-function': [
    click('A post'),
    see('Spring tides'),
    click('A post that is gone'),
    see('The server answered 404.'),
    logs(/404/),
  ],
  'loading#show-that-it-is-loading': [click('A slow report'), see('Counting…'), see('1,280 visitors')],
  'loading#show-an-error': [
    see('The server has failed. (500)'),
    logs(/500/),
    click('Try again'),
    logs(/500/),
  ],
  'loading#redirect-or-say-not-found': [
    click('My account'),
    at('/#/sign-in?next=%2Fpage%2Fme'),
    click('A missing page'),
    see('Not found'),
    at('/#/page/nothing'),
  ],
  'loading#read-the-query': [
    see('Page 1 Spring tides The night ferry'),
    click('Older'),
    see('Page 2 A new pier'),
  ],
  'loading#load-again-after-a-change': [see('Notes: 0'), click('New note'), click('Save'), see('Notes: 1')],
  'loading#let-a-part-of-the-page-fail': [see('A new pier The tags are not available.')],
  'loading#load-a-pages-code-later': [click('Report'), see('This code came later.')],
  'loading#fetch-ahead-of-the-click': [
    holds((window) => {
      const { fetch } = window;
      window.requests = 0;
      return (window.fetch = (...args) => (window.requests++, fetch(...args)));
    }),
    hover('Rest here for two seconds, then click'),
    holds((window) => window.requests === 1),
    click('Rest here for two seconds, then click'),
    see('1,280 visitors'),
    holds((window) => window.requests === 1),
  ],

  'page#set-the-title': [
    click('A post'),
    see('“Spring tides – Blog”'),
    holds(({ document }) => document.title === 'Spring tides – Blog'),
  ],
  'page#link-to-a-place-in-a-page': [click('Refunds'), holds(({ scrollY }) => scrollY > 500)],
  'page#choose-what-gets-the-focus': [
    click('New note'),
    holds(({ document }) => document.activeElement.localName === 'input'),
  ],
  'page#turn-these-off': [
    click('More, without a jump'),
    see('Here is more.'),
    holds(({ document }) => document.activeElement.localName !== 'nav-route'),
  ],

  'transitions#slide-or-fade': [
    click('Pears'),
    see('All about pears'),
    click('Back'),
    seeNo('All about pears'),
  ],
  'transitions#write-your-own': [
    holds((window) => (window.onanimationend = ({ animationName }) => (window.played = animationName))),
    click('Turn the card'),
    holds((window) => window.played === 'flip'),
  ],
  'transitions#morph-one-element-into-another': [
    click('Ferry'),
    see('It leaves at ten.'),
    style('h1', 'view-transition-name', /title/),
  ],
};
