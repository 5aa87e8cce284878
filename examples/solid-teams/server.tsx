import { renderToString } from '@solidjs/web';
import { App } from './app';

export const render = () => renderToString(() => <App />);
