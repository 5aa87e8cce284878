import { expect } from '@open-wc/testing';
import { openRoot, test } from '../../support/app.js';
import { form, submit } from '../../support/forms.js';

test('a form outside any route fills its error template, each time that it is refused', async () => {
  const error = '<template slot="error">Refused: [[error.status]]</template>';
  const app = await openRoot(form('', { error }));
  for (const status of [422, 500]) {
    await app.serve({ '/api': { status, body: '{}' } });
    await submit(app);
    expect(app.text.match(/Refused: \d+/g)).to.eql([`Refused: ${status}`]);
  }
});
