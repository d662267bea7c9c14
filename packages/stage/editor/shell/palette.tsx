import { Command } from 'cmdk';
import type { ReactNode } from 'react';
import { keyText, runFromMenu } from '../actions/action.js';
import { MENUS } from '../actions/menus.js';
import { useView } from '../state/view.js';

const close = (): void => useView.setState({ palette: false });
const filter = (value: string, search: string): number =>
  Number(
    search
      .toLowerCase()
      .split(/\s+/)
      .every((word) => value.toLowerCase().includes(word)),
  );

/** The palette lists every action with its keys, and lets the user search them. */
export function Palette(): ReactNode {
  return (
    useView(({ palette }) => palette) && (
      <Command.Dialog
        open
        onOpenChange={close}
        label="Commands"
        overlayClassName="overlay"
        contentClassName="dialog palette"
        filter={filter}
        vimBindings={false}
      >
        <Command.Input placeholder="Find a command" />
        <Command.List>
          <Command.Empty className="hint">No command matches.</Command.Empty>
          {Object.entries(MENUS).map(([menu, actions]) => (
            <Command.Group key={menu} heading={menu}>
              {actions.map(
                (action) =>
                  action && (
                    <Command.Item
                      key={action.title}
                      className="menu-item"
                      value={action.title}
                      disabled={action.isEnabled?.() === false}
                      onSelect={() => {
                        close();
                        runFromMenu(action);
                      }}
                    >
                      <span className="grow">{action.title}</span>
                      {action.keys?.slice(0, 2).map((keys) => (
                        <kbd key={keys}>{keyText(keys)}</kbd>
                      ))}
                    </Command.Item>
                  ),
              )}
            </Command.Group>
          ))}
        </Command.List>
      </Command.Dialog>
    )
  );
}
