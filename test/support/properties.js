import { executeServerCommand } from '@web/test-runner-commands';

const { SEED = 1, SCALE = 1 } = await executeServerCommand('environment', ['SEED', 'SCALE']);

/** fast-check's options. `SCALE=100 SEED=7 npm test` makes a longer run with other inputs. */
export const runs = (count) => ({
  seed: Number(SEED),
  numRuns: Math.ceil(count * SCALE),
  includeErrorInReport: true,
});
