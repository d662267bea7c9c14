// These tests run the page in Node. They share a process, as loading the layers costs more than all of them do.
import './page/actions.js';
import './page/drags.js';
import './page/mirror.js';
import './page/revising.js';
