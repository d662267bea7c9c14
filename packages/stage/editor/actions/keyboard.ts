import { deferEvent } from '../bus/input-queue.js';
import { mirror } from '../state/mirror.js';
import { IS_MAC, type Action } from './action.js';
import { MENUS } from './menus.js';

const TYPING = 'textarea, input:not([type=checkbox], [type=range], [type=color]), [role=dialog], [role=menu]';
const STEPPED = '[role=spinbutton], [role=slider]';
/** These keys work a control that has the focus. */
const CONTROL_KEYS = /^(Space|Enter|Arrow\w+|Home|End)$/;

/** Gives a letter key's name. A letter of another script, or one that Alt changes, is named by its key's position. */
function letterOf({ key, code, altKey }: KeyboardEvent): string | undefined {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  // A Mac's Option key turns X into ≈, and E into a dead key.
  return altKey || /^\p{L}$/u.test(key) ? /^Key(\w)$/.exec(code)?.[1] : undefined;
}

/** Writes a key press as an action's `keys` do. A sign such as `?` already implies Shift. */
function keysOfEvent(event: KeyboardEvent): string {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  const letter = letterOf(event);
  const name = letter ?? (key === ' ' ? 'Space' : key);
  const shifted = shiftKey && (letter !== undefined || name.length > 1);
  return [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shifted && 'Shift', name].filter(Boolean).join('+');
}

/** Gives the sign that a key press types with Option or AltGr, which many keyboards need for a sign such as `\`. */
function composedSignOf({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): string | undefined {
  const composes = altKey && !metaKey && (IS_MAC ? !ctrlKey : ctrlKey);
  return composes && /^[^\p{L}\p{N} ]$/u.test(key) ? key : undefined;
}

export function listenToKeys(): void {
  const actions = Object.values(MENUS).flat();
  const actionFor = (keys: string): Action | undefined =>
    actions.find((action) => action?.keys?.includes(keys)) ?? undefined;
  // A button that was clicked must not take Space from the transport, but one that was tabbed to must.
  let tabbing = false;
  document.addEventListener('pointerdown', () => (tabbing = false), true);
  document.addEventListener(
    'keydown',
    (event) => {
      const keys = keysOfEvent(event);
      const target = event.target as HTMLElement;
      tabbing ||= event.key === 'Tab';
      if (/^Arrow(Up|Down)$/.test(event.key) && target.matches(STEPPED) && deferEvent(event)) return;
      if (target.closest(TYPING) || mirror().connection !== 'open' || mirror().loadCount === 0) return;
      if (tabbing && CONTROL_KEYS.test(keys) && !target.matches('body, [data-transport-keys]')) return;
      const action = actionFor(keys) ?? actionFor(composedSignOf(event) ?? keys);
      // A dialog opens at once, as the next keys are meant for it.
      if (!action || (!action.opensDialog && deferEvent(event))) return;
      event.preventDefault();
      event.stopPropagation();
      if (keys === 'Space' && target.matches('button, select, input')) target.blur();
      if ((action.repeats ?? !event.repeat) && action.isEnabled?.() !== false) void action.run();
    },
    true,
  );
}
