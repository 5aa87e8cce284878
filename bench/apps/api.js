// What the whole apps share: three nested routes at /a/b/c, each with a loader, and a link there from the first view.
export const load = (name, signal) => fetch(`/api/${name}`, { signal }).then((response) => response.json());
