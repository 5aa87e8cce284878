import { at, back, click, holds, see, seeNo, style, type, value } from './steps.js';

const stackIs = (paths) =>
  holds(
    ({ document }) =>
      document
        .querySelector('nav-root')
        .navigator.stack.map(({ path }) => path)
        .join(' ') === paths,
  );
const boxOf = ({ document }, selector) => document.querySelector(selector).getBoundingClientRect();

export default {
  'stacks#push-and-pop-screens': [
    click('Message 7'),
    type('Reply', 'Yes'),
    click('Next'),
    see('Message 8'),
    value('Reply', ''),
    click('Message 7'),
    value('Reply', 'Yes'),
  ],
  'stacks#add-buttons-to-a-bar': [click('New'), see('New note'), click('Cancel'), stackIs('/')],
  'stacks#change-the-stack-from-code': [
    click('Cart'),
    click('Pay'),
    see('Thank you'),
    stackIs('/ /thanks'),
    click('Shop'),
    stackIs('/'),
  ],
  'stacks#open-a-deep-link-with-its-way-back': [
    stackIs('/ /mail/7 /mail/7/reply'),
    click('Message 7'),
    click('Inbox'),
    stackIs('/'),
  ],
  'stacks#swipe-back': [
    holds(({ document }) => document.querySelector('nav-stack').swipeBack),
    click('Inbox'),
    stackIs('/'),
  ],
  'stacks#show-a-list-beside-its-detail': [
    see('Choose a message'),
    click('One'),
    see('Message 1'),
    click('Two'),
    see('Message 2'),
    stackIs('/ /mail/2'),
  ],

  'sheets#open-a-route-as-a-sheet': [
    click('Help'),
    see('How it works'),
    click('Got it'),
    stackIs('/'),
    click('Help'),
    at('/#/help'),
    back,
    seeNo('How it works'),
  ],
  'sheets#put-a-form-in-a-sheet': [
    see('A new pier'),
    click('Add'),
    type('Title', 'Oars'),
    click('Save'),
    seeNo('New post'),
    see('A new pier Oars'),
  ],
  'sheets#edit-a-record-in-a-sheet': [
    click('The night ferry'),
    value('Title', 'The night ferry'),
    type('Title', ' to Oban'),
    click('Save'),
    seeNo('Edit post'),
    see('The night ferry to Oban A new pier'),
  ],
  'sheets#get-an-answer-from-a-sheet': [
    see('Colour: none'),
    click('Choose a colour'),
    click('Green'),
    see('Colour: green'),
  ],
  'sheets#set-a-sheets-heights': [
    click('Places'),
    see('Drag the handle up.'),
    holds((window) => Math.abs(boxOf(window, 'nav-bar').top / window.innerHeight - 0.5) < 0.1),
  ],
  'sheets#ask-with-an-alert': [
    click('Delete the message'),
    click('Keep'),
    click('Delete the message'),
    click('Delete'),
    see('It is gone.'),
  ],

  'tabs#add-tabs': [
    click('Open a message'),
    see('Message 7'),
    click('Settings'),
    see('Nothing to set.'),
    click('Mail'),
    at('/#/mail/7'),
    click('Mail'),
    at('/#/mail'),
  ],
  'tabs#move-the-bar': [
    click('Settings'),
    see('Nothing to set'),
    holds((window) => boxOf(window, 'nav').height > boxOf(window, 'nav').width),
  ],
  'tabs#choose-a-tab-from-code': [click('Show message 7'), see('You are at /mail/7')],
  'tabs#make-the-bar-from-labels': [see('No new mail'), click('Settings'), see('Nothing to set')],

  'theming#set-the-colours': [click('Write'), style('[part=close]', 'color', /163, 74, 6/)],
  'theming#colour-only-the-bars': [
    style('nav-bar', 'background-color', /11, 61, 145/),
    style('[tab=notes]', 'color', /255, 214, 102/),
  ],
  'theming#style-a-part': [
    style('[part~=title]', 'font-family', /^serif/),
    style('[tab=notes]', 'box-shadow', /inset/),
  ],
  'accessibility#accessibility': [
    click('Message 7'),
    see('The text of the message'),
    click('Settings'),
    at('/#/settings'),
  ],
  'translation#translate-the-librarys-words': [click('Farbe wählen'), click('Schließen'), stackIs('/')],
  'translation#write-from-right-to-left': [click('Open'), style('[part=back]', 'direction', /rtl/)],
};
