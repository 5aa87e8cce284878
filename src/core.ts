export type { Action, Direction, NavChange, NavResult } from './navigator/change.js';
export type { LeaveHook, Leaving } from './navigator/before-leave.js';
export { Navigator, type NavigatorOptions } from './navigator/navigator.js';
export type {
  MoveOptions,
  NavigateOptions,
  PopToOptions,
  PresentOptions,
  ScreenOptions,
} from './navigator/options.js';
export type { Presentation, Screen } from './navigator/screen.js';
export type { NavSnapshot } from './navigator/snapshot.js';
export { destination, type Destination, type DestinationOptions } from './path/destination.js';
export { NavError, type NavErrorCode } from './support/errors.js';
export type { PathParams } from './path/params.js';
export type { PathMatch, RouteMatch } from './path/pattern.js';
export type { Register } from './path/registered-paths.js';
export { resolvePath, type QueryInit } from './path/resolve.js';
export { matchPath, RouteTable } from './path/route-table.js';
