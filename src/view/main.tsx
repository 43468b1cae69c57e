import { render } from 'solid-js/web';
import { openFromAddress } from './actions/open';
import { App } from './shell/app';
import { attempt } from './state/notices';
import './styles/index.css';

render(() => <App />, document.body);
void attempt(openFromAddress);
