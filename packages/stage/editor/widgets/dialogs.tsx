import { Dialog } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { create } from 'zustand';

const useDialog = create<{ shown: ReactNode }>(() => ({ shown: null }));

/** Shows a dialog until its content calls `settle`. Gives undefined if the user dismisses it. */
export function showDialog<T>(
  title: string,
  content: (settle: (value?: T) => void) => ReactNode,
): Promise<T | undefined> {
  return new Promise((resolve) => {
    const settle = (value?: T): void => {
      useDialog.setState({ shown: null });
      resolve(value);
    };
    const shown = (
      <Dialog.Root key={title} open onOpenChange={() => settle()}>
        <Dialog.Portal>
          <Dialog.Overlay className="overlay" />
          <Dialog.Content className="dialog" aria-describedby={undefined}>
            <Dialog.Title>{title}</Dialog.Title>
            {content(settle)}
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
    );
    useDialog.setState({ shown });
  });
}

export const Dialogs = (): ReactNode => useDialog().shown;

interface FormProps {
  readonly verb: string;
  /** The label of the button that dismisses the dialog. */
  readonly refusal?: string;
  readonly ready?: boolean;
  readonly onSubmit: () => void;
  readonly children: ReactNode;
}

export function DialogForm({ verb, refusal = 'Cancel', ready = true, onSubmit, children }: FormProps): ReactNode {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
      <footer>
        <Dialog.Close className="button">{refusal}</Dialog.Close>
        <button className="button primary" disabled={!ready}>
          {verb}
        </button>
      </footer>
    </form>
  );
}

export async function askToConfirm(title: string, question: string, verb: string): Promise<boolean> {
  const form = (settle: (yes: boolean) => void): ReactNode => (
    <DialogForm verb={verb} onSubmit={() => settle(true)}>
      <p>{question}</p>
    </DialogForm>
  );
  return (await showDialog(title, form)) ?? false;
}

function NameForm({
  usual: defaultName,
  verb,
  settle,
}: {
  usual: string;
  verb: string;
  settle: (name: string) => void;
}): ReactNode {
  const [name, setName] = useState(defaultName);
  return (
    <DialogForm verb={verb} ready={name.trim() !== ''} onSubmit={() => settle(name.trim())}>
      <input
        aria-label="Name"
        value={name}
        onFocus={(event) => event.target.select()}
        onChange={(event) => setName(event.target.value)}
      />
    </DialogForm>
  );
}

export const askName = (title: string, defaultName = '', verb = 'Create'): Promise<string | undefined> =>
  showDialog<string>(title, (settle) => <NameForm usual={defaultName} verb={verb} settle={settle} />);
