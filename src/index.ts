export * from './core.js';
export * from './lean.js';
// Any order works. Similar code compresses best side by side.
export * from './features/loading/index.js';
export * from './features/templates/index.js';
export * from './features/forms/index.js';
export * from './features/page/index.js';
export * from './features/transitions/index.js';
export * from './features/anchors/index.js';
export * from './features/lit/index.js';
import './features/take-over/index.js';
