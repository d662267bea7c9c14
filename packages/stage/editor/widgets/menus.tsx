import { Check } from 'lucide-react';
import { ContextMenu, Menubar } from 'radix-ui';
import type { ReactNode } from 'react';
import { keysOf, runFromMenu, type Action } from '../actions/action.js';

/** A null item draws a line between two groups. */
export type MenuItems = readonly (Action | null)[];

/** Shows a menu's items. It is rendered when the menu opens, so each action is asked then whether it is enabled. */
export function Items({
  of: Menu,
  items,
}: {
  of: typeof ContextMenu | typeof Menubar;
  items: () => MenuItems;
}): ReactNode {
  return items().map((action, index) =>
    action ? (
      <Menu.Item
        key={index}
        className="menu-item"
        disabled={action.isEnabled?.() === false}
        onSelect={() => runFromMenu(action)}
      >
        <span className="tick">{action.isChecked?.() && <Check />}</span>
        <span className="grow">{action.title}</span>
        <small>{keysOf(action)}</small>
      </Menu.Item>
    ) : (
      <Menu.Separator key={index} className="menu-line" />
    ),
  );
}

export function WithMenu({ items, children }: { items: () => MenuItems; children: ReactNode }): ReactNode {
  return (
    <ContextMenu.Root modal={false}>
      <ContextMenu.Trigger asChild>{children}</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content className="menu" collisionPadding={8}>
          <Items of={ContextMenu} items={items} />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}
