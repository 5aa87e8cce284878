// The kernel as its script file, which unlike a bundle of the modules asks the engine to compile it while it loads.
export { app, isTimedInCpu } from './nav-elements-lean.js';
