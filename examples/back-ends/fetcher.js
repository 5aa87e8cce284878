const { defineFetcher, redirect } = NavElements;

defineFetcher('session', async (request, send) => {
  const response = await send(request);
  // Without a session, Express answers 401 and Django redirects.
  const isAtSignIn = response.redirected && new URL(response.url).pathname === '/sign-in';
  if (response.status !== 401 && !isAtSignIn) return response;

  const { pendingTo, stack } = document.querySelector('nav-root').navigator;
  const { address } = pendingTo ?? stack.at(-1);
  throw redirect(`/sign-in?next=${encodeURIComponent(address)}`);
});
