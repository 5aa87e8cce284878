#!/usr/bin/env node
import { HELP, readArguments, UsageError } from './command/arguments.js';
import { printable } from './command/report.js';
import { run } from './command/run.js';

try {
  const given = readArguments(process.argv.slice(2));
  if (given) await run(given);
  else console.log(HELP);
} catch (error) {
  const isUsage = error instanceof UsageError;
  console.error(
    printable((error as Error).message) + (isUsage ? '\nFor help: nav-elements prerender --help' : ''),
  );
  process.exitCode = isUsage ? 2 : 1;
}
// A hook may have left a connection open, or a request may never be answered.
process.stdout.write('', () => process.stderr.write('', () => process.exit()));
