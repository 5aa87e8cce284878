// Real touch input, which only Chromium's driver can give. The events carry their own times, so a speed is exact.
import { executeServerCommand as command } from '@web/test-runner-commands';
import { notIn } from './engines.js';

export const touchTest = notIn('Firefox WebKit', 'their drivers have no touch input');

const SLOW = 0.1;

export async function touch(app, x, y) {
  // Chromium would take a sideways drag that nothing claims for going back.
  app.document.documentElement.style.overscrollBehaviorX = 'none';
  let timestamp = Date.now() / 1000;
  let others = [];
  const event = (type, points = [{ id: 0, x, y }, ...others]) => ({ type, touchPoints: points, timestamp });
  await command('touch', [event('touchStart')]);

  return {
    /** Moves by so much, at a speed in px/ms. */
    async move(right, down, speed = SLOW) {
      const steps = Math.ceil(Math.hypot(right, down) / 25);
      const events = [];
      for (let step = 0; step < steps; step++) {
        x += right / steps;
        y += down / steps;
        timestamp += Math.hypot(right, down) / steps / speed / 1000;
        events.push(event('touchMove'));
      }
      await command('touch', events);
      await app.frame();
      return this;
    },
    async addFinger(atX, atY) {
      others = [{ id: 1, x: atX, y: atY }];
      await command('touch', [event('touchStart')]);
    },
    async lift(type = 'touchEnd') {
      await command('touch', [event(type, [])]);
      await app.frame();
    },
  };
}

/** One whole drag, until the app is at rest. */
export async function drag(app, [x, y], [right, down], speed) {
  const finger = await touch(app, x, y);
  await finger.move(right, down, speed);
  await finger.lift();
  await atRest(app);
}

/** A glide tidies up in the frame after its last. */
export async function atRest(app) {
  await app.still();
  await app.frame();
  await app.still();
}
