import { deferEvent } from '../bus/input-queue.js';
import { mirror } from '../state/mirror.js';
import { MENUS } from './menus.js';

const TYPING = 'textarea, input:not([type=checkbox], [type=range], [type=color]), [role=dialog], [role=menu]';
const STEPPED = '[role=spinbutton], [role=slider]';
/** The keys by which a control is worked. */
const CONTROL_KEYS = /^(Space|Enter|Arrow\w+|Home|End)$/;

function keysIn({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // Letters of other scripts, and those that Alt changes, go by their place. A sign says itself whether Shift is held.
  const letter = /^[a-z]$/i.test(key)
    ? key.toUpperCase()
    : /^\p{L}$/u.test(key)
      ? /^Key(\w)$/.exec(code)?.[1]
      : undefined;
  const name = letter ?? (key === ' ' ? 'Space' : key);
  const shifted = shiftKey && (letter !== undefined || name.length > 1);
  return [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shifted && 'Shift', name].filter(Boolean).join('+');
}

export function listenToKeys(): void {
  const actions = Object.values(MENUS).flat();
  // A button that was clicked must not take Space from the transport, but one that was tabbed to must.
  let tabbing = false;
  document.addEventListener('pointerdown', () => (tabbing = false), true);
  document.addEventListener(
    'keydown',
    (event) => {
      const keys = keysIn(event);
      const target = event.target as HTMLElement;
      tabbing ||= event.key === 'Tab';
      if (/^Arrow(Up|Down)$/.test(event.key) && target.matches(STEPPED) && deferEvent(event)) return;
      if (target.closest(TYPING) || mirror().link !== 'open' || mirror().filling === 0) return;
      if (tabbing && CONTROL_KEYS.test(keys) && !target.matches('body, [data-transport-keys]')) return;
      const action = actions.find((one) => one?.keys?.includes(keys));
      // A dialog opens at once, as the next keys are meant for it.
      if (!action || (!action.opens && deferEvent(event))) return;
      event.preventDefault();
      event.stopPropagation();
      if (keys === 'Space' && target.matches('button, select, input')) target.blur();
      if ((action.repeats ?? !event.repeat) && action.enabled?.() !== false) void action.run();
    },
    true,
  );
}
