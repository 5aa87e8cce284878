// A form whose values are the component's state, in a route's plain children.
import 'nav-elements';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

function Settings() {
  const [name, setName] = useState('Ann');
  const [size, setSize] = useState('a');
  const [news, setNews] = useState(false);
  return (
    <nav-root history="browser">
      <nav-route path="/">
        <nav-form>
          <form method="post" action="/api">
            <input name="name" value={name} onChange={({ target }) => setName(target.value)} />
            <select name="size" size={2} value={size} onChange={({ target }) => setSize(target.value)}>
              <option>a</option>
              <option>b</option>
            </select>
            <input
              name="news"
              type="checkbox"
              checked={news}
              onChange={({ target }) => setNews(target.checked)}
            />
            <button id="save">Save</button>
          </form>
        </nav-form>
        <output>{`${name} ${size} ${news}`}</output>
      </nav-route>
    </nav-root>
  );
}

createRoot(document.querySelector('#app')).render(<Settings />);
