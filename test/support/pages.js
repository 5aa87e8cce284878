/** A switch with a page for each name, showing that name in capitals, and a fallback. */
export const pages = (...names) => `
  <nav-switch>
    <nav-route path="/">Home</nav-route>
    ${names.map((name) => (name.includes('<') ? name : `<nav-route path="${name}">${name.toUpperCase()}</nav-route>`)).join('')}
    <nav-route>Not found</nav-route>
  </nav-switch>`;

/** A route that shows its own path, at any path. */
export const ECHO = '<nav-route><template>[[screen.path]]</template></nav-route>';

export const EXAMPLE = `
  <nav-root>
    <nav-link id="home" to="/">Home</nav-link> <nav-link id="user" to="/user/7">User 7</nav-link>
    <nav-link id="back" action="back">Back</nav-link>
    <nav-switch>
      <nav-route path="/"><h1>Home</h1></nav-route>
      <nav-route path="user/:id?" validator="id:int" page-title="User [[params.id]]">
        <template><h1>User [[params.id]]</h1></template>
      </nav-route>
      <nav-redirect from="people/:id" to="/user/:id"></nav-redirect>
      <nav-route><h1>Not found</h1></nav-route>
    </nav-switch>
  </nav-root>`;

/** A page of another app, from which the user comes straight back. */
export const COME_BACK =
  '<script>addEventListener("pageshow", () => setTimeout(() => history.back(), 50))</script>';
