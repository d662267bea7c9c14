import '@fontsource-variable/inter/wght.css';
import './styles/base.css';
import './styles/widgets.css';
import './styles/panels.css';
import './styles/timeline.css';
import { present } from '@kinora/common';
import { createRoot } from 'react-dom/client';
import { listenToKeys } from './actions/keyboard.js';
import { connect } from './bus/connection.js';
import { deferPointer } from './bus/input-queue.js';
import { App } from './shell/app.js';

connect();
deferPointer();
listenToKeys();
createRoot(present(document.getElementById('root'))).render(<App />);
