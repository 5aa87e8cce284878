import { createContext, createSignal, onSettled, useContext } from 'solid-js';
import { confirmLeaving, countOpenNote, notePage, outOfOrder, type Team } from '../teams/model';
import { useNavigator, useRoute } from './adapter';

export const User = createContext<string>();

export function Home() {
  const nav = useNavigator();
  return (
    <>
      <h1>Home</h1>
      <button onClick={() => nav().navigate('/notes')}>Open notes</button>
    </>
  );
}

export function TeamName() {
  const route = useRoute();
  const team = () => route().parent?.data as Team;
  return <h1>Team {team().name}</h1>;
}

export function Members() {
  const route = useRoute<string[]>();
  return <h2>{route().data.join(', ')}</h2>;
}

export function Failure() {
  const route = useRoute();
  return <p role="alert">{route().error?.message}</p>;
}

export function Broken() {
  return <h1>{outOfOrder()}</h1>;
}

export function Note() {
  const nav = useNavigator();
  const route = useRoute();
  const user = useContext(User);
  const [text, setText] = createSignal('');
  const [colour, setColour] = createSignal('no');

  onSettled(countOpenNote);
  onSettled(() => nav().beforeLeave(confirmLeaving(() => text() !== '')));

  async function pickColour() {
    const picked = await nav().present<string>('/notes/colour');
    if (picked) setColour(picked);
  }

  return (
    <>
      <h1>Note {route().params.id}</h1>
      <h2>
        By {user}, in {colour()} colour
      </h2>
      <input aria-label="Text" value={text()} onInput={(event) => setText(event.currentTarget.value)} />
      <button onClick={pickColour}>Colour</button>
      <nav-link to={notePage.to({ id: Number(route().params.id) + 1 })}>Next</nav-link>
    </>
  );
}

export function ColourPicker() {
  const nav = useNavigator();
  return (
    <>
      <h1>Colours</h1>
      <button onClick={() => nav().dismiss('green')}>Green</button>
    </>
  );
}
