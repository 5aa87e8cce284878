import { at, back, click, holds, see, seeNo, style, type, value, wasAsked, willConfirm } from './steps.js';

const signInWith = (password) => [type('Password', password), click('Sign in')];
const clearPassword = holds(({ document }) => !(document.querySelector('[type=password]').value = ''));
const addBook = [
  click('Add a book'),
  type('Title', 'Emma'),
  type('Year', '1815'),
  click('Save'),
  see('First printed in 1815.'),
];

export default {
  'tutorial#1-routes': [click('Book 1'), see('Not found')],
  'tutorial#2-parameters': [click('Book 1'), see('Book 1 All books')],
  'tutorial#3-data': [click('Treasure Island'), see('First printed in 1883.')],
  'tutorial#4-a-form': [...addBook, click('All books'), see('Treasure Island Emma')],
  'tutorial#5-a-stack': [...addBook, click('Books'), see('Treasure Island Emma')],

  'templates#show-json-from-your-server': [
    click('A post'),
    see('The water is highest'),
    click('A post that is gone'),
    see('Not found'),
  ],
  'templates#fill-in-text-and-attributes': [
    see('Hello, Ada You seem glad.'),
    click('Calm down'),
    see('You seem calm.'),
  ],
  'templates#handle-a-click-in-a-template': [click('Like The night ferry'), see('You like post 2.')],
  'templates#show-a-list': [see('Posts Spring tides The night ferry A new pier'), seeNo('no posts')],
  'templates#show-something-only-sometimes': [
    see('The night ferry (published) Publish A new pier (draft)'),
    holds(({ document }) => document.querySelectorAll(':disabled').length === 2),
  ],
  'templates#choose-an-option-in-a-select': [value('Status', 'sent')],
  'templates#reuse-a-piece-of-markup': [see('Is the ferry running? Yes. Thank you.')],
  'templates#share-data-with-nested-routes': [
    see('Hello, visitor'),
    click('Sign in'),
    see('Hello, Guest You have 2 messages.'),
  ],
  'templates#keep-a-page-in-its-own-file': [click('A post'), see('The night ferry It leaves at ten')],

  'filters#format-a-date-or-a-number': [
    see('On March 5, 2024, for €1,234.50. Am 5. März 2024, für 1.234,5.'),
  ],
  'filters#compare-and-choose': [
    see('Note: none It is on its way. Paid: yes'),
    holds(({ document }) => document.querySelector('button').disabled),
  ],
  'filters#list-an-object-or-keep-a-paths-slashes': [
    see('sort is new view is grid'),
    click('Photos in 2025/May'),
    at('/#/files/2025/May/photos'),
  ],
  'filters#write-your-own-filter': [see('2 items')],

  'forms#save-a-form': [
    type('Title', 'O'),
    click('Save'),
    see('Not saved: Use at least three letters.'),
    // The frameworks' versions mark the field too.
    holds(
      ({ document }) => !document.querySelector('[aria-invalid]') || document.activeElement.name === 'title',
    ),
    type('Title', 'ars'),
    click('Save'),
    see('Saved as post 4'),
  ],
  'forms#show-errors-beside-their-fields': [
    click('Save'),
    see('Use at least three letters. Save Not saved.'),
    holds(({ document }) => document.activeElement.name === 'title'),
  ],
  'forms#edit-or-delete-a-record': [
    click('Spring tides'),
    type('Title', '!'),
    click('Save'),
    click('Spring tides!'),
    click('Delete'),
    see('The night ferry'),
    seeNo('Spring'),
  ],
  'forms#ask-before-input-is-discarded': [
    type('Title', 'Half'),
    willConfirm(false),
    click('Help'),
    wasAsked,
    value('Title', 'Half'),
    willConfirm(true),
    click('Help'),
    click('Write a post'),
    value('Title', ''),
  ],
  'forms#ask-before-deleting': [
    willConfirm(false),
    click('Delete'),
    wasAsked,
    see('A new pier'),
    willConfirm(true),
    click('Delete'),
    seeNo('A new pier'),
    see('Spring tides Delete The night ferry'),
  ],
  'forms#save-as-the-user-types': [
    type('Title', '!'),
    see('Spring tides! Title Saved'),
    value('Title', 'Spring tides!'),
  ],
  'forms#search-as-the-user-types': [
    see('Spring tides'),
    type('Search', 'pier'),
    seeNo('Spring tides'),
    see('A new pier'),
    at('/#/?q=pier'),
    value('Search', 'pier'),
    ({ window }) => window.document.querySelector('nav-root').navigator.navigate('/?q=ferry'),
    see('The night ferry'),
    value('Search', 'ferry'),
  ],
  'forms#use-the-answer-in-a-script': [click('Save'), see('Saved “High water”.')],
  'forms#send-nested-json': [
    click('Save'),
    see('{ "post": { "title": "Hello", "stars": 4, "isDraft": false, "tags": [ "news" ] } }'),
  ],
  'forms#keep-unsent-input': [
    type('Title', 'Half'),
    click('Help'),
    see('Write a post'),
    back,
    value('Title', 'Half'),
    click('Help'),
    click('Write a post'),
    see('Unsaved changes were kept.'),
    click('Discard'),
    value('Title', ''),
  ],
  'theming#style-a-forms-notices': [
    type('Title', 'Half'),
    click('Help'),
    click('Write'),
    style('[part~=notice]', 'background-color', /255, 243, 196/),
    style('[part=discard]', 'font-weight', /700/),
  ],

  'sign-in#sign-in-with-a-token': [
    at('/#/sign-in?next=%2Faccount'),
    ...signInWith('secret'),
    see('Hello, Guest'),
    click('Sign out'),
    see('Password'),
    seeNo('Guest'),
    ...signInWith('guess'),
    see('That password is wrong.'),
    ({ window }) => {
      window.localStorage.setItem('token', 'lapsed');
      window.document.querySelector('nav-root').navigator.navigate('/account?tab=2');
    },
    holds(({ localStorage }) => !localStorage.getItem('token')),
    at('/#/sign-in?next=%2Faccount%3Ftab%3D2'),
  ],
  'sign-in#guard-a-whole-app': [
    ...signInWith('secret'),
    see('Hello, Guest'),
    holds(({ document, innerHeight }) => document.querySelector('nav-stack').offsetHeight === innerHeight),
    click('Settings'),
    see('Only you can see this.'),
    click('Done'),
    seeNo('Only you'),
    at('/#/'),
  ],
  'sign-in#sign-in-with-a-cookie': [
    ...signInWith('guess'),
    see('That password is wrong.'),
    clearPassword,
    ...signInWith('secret'),
    see('Your account'),
    click('Sign out'),
    at('/#/sign-in'),
  ],
};
