// A wizard with a history of its own, inside an app that react-router runs.
import { NavRoot, NavRoute } from 'nav-elements/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { HashRouter, Link, Route, Routes } from 'react-router';

function Wizard() {
  return (
    <NavRoot history="memory" initialPath="/one">
      <NavRoute path="one">
        <h1>Step one</h1>
        <nav-link to="/two">Next</nav-link>
      </NavRoute>
      <NavRoute path="two">
        <h1>Step two</h1>
        <nav-link action="back">Previous</nav-link> <Link to="/">Finish</Link>
      </NavRoute>
    </NavRoot>
  );
}

createRoot(document.querySelector('#app')).render(
  <StrictMode>
    <HashRouter>
      <Routes>
        <Route
          path="/"
          element={
            <>
              <h1>Host</h1>
              <Link to="/setup">Set up</Link>
            </>
          }
        />
        <Route path="/setup" element={<Wizard />} />
      </Routes>
    </HashRouter>
  </StrictMode>,
);
