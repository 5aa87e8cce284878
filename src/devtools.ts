import { NavDevtoolsElement } from './devtools/nav-devtools.js';
import { InspectorPanel } from './devtools/panel.js';
import { startRecording } from './devtools/recorder.js';
import { defineElements } from './support/define-elements.js';

startRecording();
defineElements({ 'nav-devtools-panel': InspectorPanel, 'nav-devtools': NavDevtoolsElement });

export { NavDevtoolsElement };
