import { executeServerCommand } from '@web/test-runner-commands';

const { SEED = 1, SCALE = 1 } = await executeServerCommand('environment', ['SEED', 'SCALE']);

/** fast-check's options. CONTRIBUTING.md says how `SCALE` and `SEED` make a longer run with other inputs. */
export const runs = (count) => ({
  seed: Number(SEED),
  numRuns: Math.ceil(count * SCALE),
  includeErrorInReport: true,
});
