// Enough to read and to page through at the start. The two accounts have the names of RealWorld's own demo.
const TOPICS = {
  routes: 'A route shows its content while its path matches.',
  filters: 'A filter turns a value into text for people.',
  fragments: 'A fragment is written once and used anywhere.',
  forms: 'A form is sent without loading a page.',
};
const DAY_MS = 86_400_000;

export function addSamples(store) {
  const authors = ['johndoe', 'janedoe'].map((username) =>
    store.saveUser({
      username,
      email: `${username}@example.com`,
      password: 'password123',
      bio: 'A sample account.',
    }),
  );
  const notes = [1, 2, 3].flatMap((part) => Object.entries(TOPICS).map((topic) => [part, ...topic]));
  notes.forEach(([part, topic, description], index) => {
    const fields = {
      title: `Notes on ${topic}, part ${part}`,
      description,
      body: `${description} This text is **Markdown**.\n\n## Try it\n\n- Sign up, and leave a comment.\n- Follow its author, and open \`Your Feed\`.`,
      tagList: [topic, 'sample'],
    };
    store.addArticle(fields, authors[index % 2], new Date(Date.now() - (notes.length - index) * DAY_MS));
  });
}
