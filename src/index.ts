export * from './core.js';
export * from './lean.js';
export * from './features/loading/index.js';
export * from './features/templates/index.js';
export * from './features/lit/index.js';
export * from './features/page/index.js';
export * from './features/transitions/index.js';
export * from './features/anchors/index.js';
