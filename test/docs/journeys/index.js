// What a reader does with each live example, and what they must then see. An example is known by its page and heading.
import data from './data.js';
import others from './others.js';
import routing from './routing.js';
import stacks from './stacks.js';

export const JOURNEYS = { ...routing, ...data, ...stacks, ...others };

export async function travel(id, user) {
  for (const step of JOURNEYS[id]) await step(user);
}
