import { parseArgs } from 'node:util';
import { webUrl } from '../settings.js';
import { parseApi, type Api } from './api.js';

export const HELP = `Turns an app's index.html into a file for each address.

Usage: nav-elements prerender <folder> --out <folder> --origin <url> [options]

  <folder>              The site: index.html, and the files that it uses
  --out <folder>        Where to write the pages, and copies of the other files
  --origin <url>        Where the site will be hosted, as in https://example.com
  --api <prefix>=<url>  Which server answers for a prefix, as in /api=http://127.0.0.1:3000
  --origins <url>       Another origin that pages may fetch from
  --hooks <file>        A module that exports guards, loaders, validators, filters or fetchers
  --paths <path>        An address to start from. Default: /
  --no-crawl            Don't follow links
  --limit <pages>       Fail if there are more pages than this. Default: 10000
  --timeout <ms>        Fail if one page takes longer than this. Default: 10000
  -h, --help            Show this text

--api, --origins and --paths may be given more than once.
The exit status is 0 for success, 1 for a failed run and 2 for a wrong command.`;

export class UsageError extends Error {}

export interface Arguments {
  readonly folder: string;
  readonly out: string;
  readonly origin: string;
  readonly apis: Api[];
  readonly origins: string[];
  readonly hooks: string | undefined;
  readonly paths: string[] | undefined;
  readonly crawl: boolean;
  readonly limit: number | undefined;
  readonly timeout: number | undefined;
}

const OPTIONS = {
  out: { type: 'string' },
  origin: { type: 'string' },
  api: { type: 'string', multiple: true },
  origins: { type: 'string', multiple: true },
  hooks: { type: 'string' },
  paths: { type: 'string', multiple: true },
  'no-crawl': { type: 'boolean' },
  limit: { type: 'string' },
  timeout: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** Gives nothing if they ask for help. */
export function readArguments(args: string[]): Arguments | undefined {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const [command, folder, extra] = positionals;
    const { out, origin, api = [], origins = [], hooks, paths } = values;
    if (values.help) return undefined;
    if (command !== 'prerender')
      throw new Error(`${command ? `"${command}" is no command. ` : ''}The one command is prerender.`);
    if (!folder) throw new Error('Name the folder that holds index.html.');
    if (extra)
      throw new Error(
        `"${extra}" is one word too many. Name one folder, and repeat an option for each value.`,
      );
    if (!out) throw new Error('Say where to write, as in --out dist.');
    if (!origin) throw new Error('Say where the site will be hosted, as in --origin https://example.com.');
    const site = webUrl(origin, '--origin');
    return {
      folder,
      out,
      origin,
      apis: api.map((text) => parseApi(text, site)),
      origins: origins.map((text) => webUrl(text, '--origins').origin),
      hooks,
      paths,
      crawl: !values['no-crawl'],
      limit: count(values.limit, '--limit'),
      timeout: count(values.timeout, '--timeout'),
    };
  } catch (cause) {
    throw new UsageError((cause as Error).message.replace(/\. To specify a positional.*/s, '.'), { cause });
  }
}

function count(text: string | undefined, option: string): number | undefined {
  if (text !== undefined && !/^[1-9]\d*$/.test(text))
    throw new Error(`${option} takes a whole number, not "${text}".`);
  return text === undefined ? undefined : Number(text);
}
