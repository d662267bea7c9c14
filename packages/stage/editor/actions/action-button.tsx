import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMirror } from '../state/mirror.js';
import { useNotes } from '../state/notes.js';
import { useView } from '../state/view.js';
import { IconButton } from '../widgets/controls.js';
import { keysOf, type Action } from './action.js';

export function ActionButton({
  action,
  icon,
  className,
}: {
  action: Action;
  icon: LucideIcon;
  className?: string;
}): ReactNode {
  // Whether an action is enabled or checked may depend on any of these three stores.
  const state = (): string => [action.isEnabled?.(), action.isChecked?.()].join();
  useMirror(state);
  useNotes(state);
  useView(state);
  return (
    <IconButton
      icon={icon}
      className={className}
      label={action.title}
      keys={keysOf(action)}
      pressed={action.isChecked?.()}
      disabled={action.isEnabled?.() === false}
      onClick={() => void action.run()}
    />
  );
}
