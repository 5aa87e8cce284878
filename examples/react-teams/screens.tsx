import { useNavigator, useRoute } from 'nav-elements/react';
import { createContext, useContext, useEffect, useState } from 'react';
import { confirmLeaving, countOpenNote, notePage, outOfOrder, type Team } from '../teams/model';

export const User = createContext('');

export function Home() {
  const nav = useNavigator();
  return (
    <>
      <h1>Home</h1>
      <button onClick={() => nav.navigate('/notes')}>Open notes</button>
    </>
  );
}

export function TeamName() {
  const route = useRoute<{ team: string }, Team>();
  return <h1>Team {route?.data.name}</h1>;
}

export function Failure() {
  const route = useRoute();
  return <p role="alert">{route?.error?.message}</p>;
}

export function Broken() {
  return <h1>{outOfOrder()}</h1>;
}

export function Note() {
  const nav = useNavigator();
  const { params } = useRoute(notePage);
  const user = useContext(User);
  const [text, setText] = useState('');
  const [colour, setColour] = useState('no');

  useEffect(countOpenNote, []);
  useEffect(() => nav.beforeLeave(confirmLeaving(() => text !== '')), [nav, text]);

  async function pickColour() {
    const picked = await nav.present<string>('/notes/colour');
    if (picked) setColour(picked);
  }

  return (
    <>
      <h1>Note {params.id}</h1>
      <h2>
        By {user}, in {colour} colour
      </h2>
      <input aria-label="Text" value={text} onChange={(event) => setText(event.target.value)} />
      <button onClick={pickColour}>Colour</button>
      <nav-link to={notePage.to({ id: Number(params.id) + 1 })}>Next</nav-link>
    </>
  );
}

export function ColourPicker() {
  const nav = useNavigator();
  return (
    <>
      <h1>Colours</h1>
      <button onClick={() => nav.dismiss('green')}>Green</button>
    </>
  );
}
