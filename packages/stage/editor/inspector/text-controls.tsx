// These controls preview their value while they are in use, and commit it once.
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { act, Gesture, type Command } from '../bus/acts.js';
import { useQueuedHandler } from '../bus/input-queue.js';
import { TextEntry } from '../widgets/controls.js';

/** Typing is committed after a pause of this length, so that little can be lost. */
const PAUSE_MS = 900;

interface Props {
  readonly label: string;
  readonly value: string;
  readonly command: (value: string) => Command;
}

function useDraft({ value, command }: Props): { text: string; change: (text: string) => void; finish: () => void } {
  const [draft, setDraft] = useState<string>();
  const currentTyping = useRef<{ gesture: Gesture; command: Props['command']; text: string; timer?: number }>(
    undefined,
  );
  const finish = useQueuedHandler(() => {
    const typing = currentTyping.current;
    currentTyping.current = undefined;
    clearTimeout(typing?.timer);
    void typing?.gesture.commit().then(() => setDraft((now) => (now === typing.text ? undefined : now)));
  });
  useEffect(() => finish, []);
  const preview = useQueuedHandler((text: string) => {
    const typing = (currentTyping.current ??= { gesture: new Gesture(), command, text });
    typing.text = text;
    typing.gesture.preview(typing.command(text));
    clearTimeout(typing.timer);
    typing.timer = window.setTimeout(finish, PAUSE_MS);
  });
  const change = (text: string): void => {
    setDraft(text);
    preview(text);
  };
  return { text: draft ?? value, change, finish };
}

export function TextControl(props: Props): ReactNode {
  const { text, change, finish } = useDraft(props);
  return (
    <textarea
      aria-label={props.label}
      dir="auto"
      rows={Math.min(6, Math.max(2, text.split('\n').length))}
      value={text}
      onChange={(event) => change(event.target.value)}
      onBlur={finish}
      onKeyDown={(event) =>
        (event.key === 'Escape' || (event.key === 'Enter' && (event.ctrlKey || event.metaKey))) &&
        event.currentTarget.blur()
      }
    />
  );
}

/** Gives a colour as `#rrggbb`. The browser knows the same colour names as the engine. */
function hexOf(color: string): string {
  if (/^#[\da-f]{8}$/i.test(color)) return color.slice(0, 7);
  const pen = new OffscreenCanvas(1, 1).getContext('2d');
  if (pen) pen.fillStyle = color;
  return typeof pen?.fillStyle === 'string' && pen.fillStyle.startsWith('#') ? pen.fillStyle : '#000000';
}

export function ColorControl(props: Props): ReactNode {
  const { text, change, finish } = useDraft(props);
  const alpha = /^#[\da-f]{6}(?!00)([\da-f]{2})$/i.exec(props.value)?.[1] ?? '';
  return (
    <span className="color">
      <input
        type="color"
        aria-label={`${props.label} picker`}
        value={hexOf(text)}
        onChange={(event) => change(event.target.value + alpha)}
        onBlur={finish}
      />
      <TextEntry label={props.label} value={text} onCommit={(typed) => act(props.command(typed))} />
    </span>
  );
}
