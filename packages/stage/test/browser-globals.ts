// These stand-ins are the little of a browser that the page's modules need in Node. Import this file before them.
// The page's libraries load first, so that they see no window and do not look for a DOM.
import 'radix-ui';
import { WebSocket } from 'ws';

/** This is a key or pointer event. The input queue copies an event by passing it as `init`. */
export class InputEvent extends Event {
  constructor(type, init = {}) {
    super(type, { cancelable: true });
    const { key, code, ctrlKey, metaKey, altKey, shiftKey, clientX, clientY } = init;
    Object.assign(this, { key, code, ctrlKey, metaKey, altKey, shiftKey, clientX, clientY });
  }
}

/** Node 20 does not remove a capturing listener when its signal is raised. With one element, capturing means nothing. */
class Element extends EventTarget {
  isConnected = true;
  closest = () => null;
  matches = () => false;
  getBoundingClientRect = () => ({ left: 0, top: 0 });

  addEventListener(type, listener, options) {
    options?.signal?.addEventListener('abort', () => this.removeEventListener(type, listener));
    super.addEventListener(type, listener);
  }
}

const globals = {
  window: Object.assign(new Element(), { setTimeout }),
  document: new Element(),
  navigator: { userAgent: '' },
  // The page reads its token as it loads, before the server has one. So the socket goes to the test's `serverUrl`.
  location: { search: '', host: '', serverUrl: '' },
  WebSocket: class extends WebSocket {
    constructor() {
      const { host, search } = new URL(location.serverUrl);
      super(`ws://${host}/bus${search}`);
      location.socket = this;
    }
  },
};
for (const [name, value] of Object.entries(globals))
  Object.defineProperty(globalThis, name, { value, configurable: true });
