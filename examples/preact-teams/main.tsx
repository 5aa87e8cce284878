import { render } from 'preact';
import 'preact/debug';
import { App } from './app';

render(<App />, document.querySelector('#app')!);
