import { queueInput } from '../bus/input-queue.js';

/** Something that the user can do. Menus, buttons, keys and the palette all lead to these. */
export interface Action {
  readonly title: string;
  /** Such as `Mod+Shift+Z`, where Mod is Ctrl, or ⌘ on a Mac. The first is the one shown. */
  readonly keys?: readonly string[];
  /** Whether holding its key does it again. */
  readonly repeats?: boolean;
  /** Whether its key opens a dialog. */
  readonly opens?: boolean;
  readonly enabled?: () => boolean;
  readonly checked?: () => boolean;
  readonly run: () => unknown;
}

/** From a menu, which must first close and give the focus back. */
export const runChosen = ({ run }: Action): void => void setTimeout(() => queueInput(run));

const MAC = navigator.userAgent.includes('Mac');
const SIGNS: Readonly<Record<string, string>> = {
  Mod: MAC ? '⌘' : 'Ctrl',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
};

export const keyText = (keys: string): string => keys.replace(/[A-Za-z]+/g, (name) => SIGNS[name] ?? name);
export const keysOf = ({ keys }: Action): string | undefined => keys?.[0] && keyText(keys[0]);
