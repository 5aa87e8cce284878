import { NavRoot, NavRoute, useNavigator, useRoute } from 'nav-elements/react';
import 'nav-elements/stack';
import { useState } from 'react';

function HistoryButtons() {
  const navigator = useNavigator();
  return (
    <>
      <button disabled={!navigator.canGoBack} onClick={() => navigator.goBack()}>
        Back
      </button>
      <button disabled={!navigator.canGoForward} onClick={() => navigator.goForward()}>
        Forward
      </button>
    </>
  );
}

function User() {
  return <h1>User {useRoute().value}</h1>;
}

function Inbox() {
  const [search, setSearch] = useState('');
  return (
    <>
      <h1>Inbox</h1>
      <input aria-label="Search" value={search} onChange={(event) => setSearch(event.target.value)} />
      <nav-link to="1">Open</nav-link>
    </>
  );
}

function Message() {
  return (
    <>
      <h1>Message {useRoute().params.id}</h1>
      <nav-link to="../new">Write</nav-link>
    </>
  );
}

export function App() {
  const [extras, setExtras] = useState([]);
  const [hasMail, setHasMail] = useState(true);
  return (
    <NavRoot>
      <nav-link to="/user/7">User 7</nav-link> <nav-link to="/user/8">User 8</nav-link>{' '}
      <nav-link to="/user/x">User x</nav-link> <nav-link to="/extra">Extra</nav-link>{' '}
      <nav-link to="/mail">Mail</nav-link> <HistoryButtons />
      <button onClick={() => setExtras(['One', 'Two'])}>Add</button>
      <button onClick={() => setExtras(extras.toReversed())}>Reverse</button>
      <button onClick={() => setExtras([])}>Remove</button>
      <nav-switch>
        <NavRoute path="/">
          <h1>Home</h1>
        </NavRoute>
        <NavRoute path="user/:id" validator={({ params }) => /^\d+$/.test(params.id) && Number(params.id)}>
          <User />
        </NavRoute>
        <NavRoute path="secret" guard={async () => false}>
          <h1>Secret</h1>
        </NavRoute>
        {extras.map((name) => (
          <NavRoute key={name} path="extra">
            <h1>{name}</h1>
          </NavRoute>
        ))}
        {hasMail && (
          <NavRoute path="mail/*">
            <nav-stack transition="none">
              <NavRoute path="">
                <Inbox />
              </NavRoute>
              <NavRoute path="new" presentation="sheet">
                <h1>New message</h1>
                <button onClick={() => setHasMail(false)}>Unmount</button>
              </NavRoute>
              <NavRoute path=":id">
                <Message />
              </NavRoute>
            </nav-stack>
          </NavRoute>
        )}
        <NavRoute>
          <h1>Not found</h1>
        </NavRoute>
      </nav-switch>
    </NavRoot>
  );
}
