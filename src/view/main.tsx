import { render } from 'solid-js/web';
import { followGraphOnDisk } from './actions/follow-disk';
import { openFromAddress } from './actions/open';
import { App } from './shell/app';
import { followDefaultsOnDisk, loadDefaults } from './state/defaults';
import { attempt } from './state/notices';
import './styles/index.css';

render(() => <App />, document.body);
followGraphOnDisk();
followDefaultsOnDisk();
void loadDefaults();
void attempt(openFromAddress);
