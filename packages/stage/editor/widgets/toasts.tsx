import type { Message } from '@kinora/common';
import { CircleAlert, Info, TriangleAlert, X } from 'lucide-react';
import { Toast } from 'radix-ui';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { onMark } from '../bus/connection.js';

const MAX_SHOWN = 3;
const useToasts = create<{ messages: readonly Message[] }>(() => ({ messages: [] }));
const messagesExcept = (text: string): Message[] =>
  useToasts.getState().messages.filter((message) => message.text !== text);

export function toast(severity: Message['severity'], text: string): void {
  useToasts.setState({ messages: [...messagesExcept(text), { severity, text }].slice(-MAX_SHOWN) });
}

onMark('message', ({ severity, text }) => toast(severity, text));

export const SEVERITY_ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

export function Toasts({ reword }: { reword: (text: string) => string }): ReactNode {
  return (
    <Toast.Provider>
      {useToasts().messages.map(({ severity, text }) => {
        const Icon = SEVERITY_ICONS[severity];
        return (
          <Toast.Root
            key={text}
            className="toast"
            duration={severity === 'error' ? 8000 : 4500}
            onOpenChange={() => useToasts.setState({ messages: messagesExcept(text) })}
          >
            <Icon className={severity} />
            <Toast.Description>{reword(text)}</Toast.Description>
            <Toast.Close className="icon-button" aria-label="Dismiss">
              <X />
            </Toast.Close>
          </Toast.Root>
        );
      })}
      <Toast.Viewport className="toasts" />
    </Toast.Provider>
  );
}
