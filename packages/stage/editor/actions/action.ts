import { queueInput } from '../bus/input-queue.js';

/** An action is something that the user can do. Menus, buttons, keys and the palette all run actions. */
export interface Action {
  readonly title: string;
  /** The shortcuts, such as `Mod+Shift+Z`, where Mod is Ctrl, or ⌘ on a Mac. Menus show the first. */
  readonly keys?: readonly string[];
  /** True runs the action again and again while its key is held. */
  readonly repeats?: boolean;
  /** True says that the action opens a dialog, so its key does not wait in the input queue. */
  readonly opensDialog?: boolean;
  readonly isEnabled?: () => boolean;
  readonly isChecked?: () => boolean;
  readonly run: () => unknown;
}

/** Runs an action in a later task, as its menu must first close and give the focus back. */
export const runFromMenu = ({ run }: Action): void => void setTimeout(() => queueInput(run));

export const IS_MAC = navigator.userAgent.includes('Mac');
const SIGNS: Readonly<Record<string, string>> = {
  Mod: IS_MAC ? '⌘' : 'Ctrl',
  Alt: IS_MAC ? '⌥' : 'Alt',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
};

export const keyText = (keys: string): string => keys.replace(/[A-Za-z]+/g, (name) => SIGNS[name] ?? name);
export const keysOf = ({ keys }: Action): string | undefined => keys?.[0] && keyText(keys[0]);
