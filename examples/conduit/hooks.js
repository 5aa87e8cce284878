// What `nav-elements prerender` has to know of public/app.js. Every page is made as for a visitor, who has no token.
export const fetchers = {
  api: (request, send) =>
    new URL(request.url).pathname === '/api/user' ? Response.json(null) : send(request),
};

export const filters = {
  offset: (page) => (page - 1) * 10,
  pages: (count) => Array.from({ length: Math.ceil(count / 10) }, (_, index) => index + 1),
};
