import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { form } from '../../support/forms.js';
import { QUICK, screen } from '../../support/stacks.js';

test("unsent input in a split view's column is kept, though a narrower window has hidden that", async () => {
  const app = await openRoot(
    `${QUICK}<nav-stack split="500px" style="width: 600px">
      <nav-route path="/"><template>${form('')}</template></nav-route>${screen('item/:id')}
    </nav-stack>`,
  );
  const stack = app.$('nav-stack');
  await until(() => stack.matches(':state(_split)'));
  await app.write(app.$('[name=title]'), 'Hi');
  await app.go('/item/1');
  stack.style.width = '400px';
  await until(() => !stack.matches(':state(_split)'));
  // This takes the form's view out of the stack, and leaves its screen in the entry ahead.
  await app.navigator.setStack(['/item/2']);
  await app.still();
  expect(app.visible('[name=title]')).to.equal(undefined);
  await app.forward();
  await app.navigator.popToRoot();
  expect(app.$('[name=title]').value).to.equal('Hi');
});
