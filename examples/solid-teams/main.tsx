import { render } from '@solidjs/web';
import { App } from './app';

render(() => <App />, document.querySelector('#app')!);
