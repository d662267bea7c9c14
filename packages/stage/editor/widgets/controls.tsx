// Every panel is made of these small controls.
import type { LucideIcon } from 'lucide-react';
import { Search } from 'lucide-react';
import { Tabs, Tooltip } from 'radix-ui';
import { useEffect, useEffectEvent, useState, type ComponentProps, type ReactNode } from 'react';
import { queueInput, useQueuedHandler } from '../bus/input-queue.js';

interface IconButtonProps extends ComponentProps<'button'> {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly keys?: string | undefined;
  readonly pressed?: boolean | undefined;
}

export function IconButton({ icon: Icon, label, keys, pressed, className = '', ...rest }: IconButtonProps): ReactNode {
  return (
    <Tooltip.Root>
      <Tooltip.Trigger {...rest} className={`icon-button ${className}`} aria-label={label} aria-pressed={pressed}>
        <Icon />
      </Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tooltip" sideOffset={5}>
          {label}
          {keys && <kbd>{keys}</kbd>}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}

export function Empty({
  icon: Icon,
  title,
  children,
}: {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="empty">
      <Icon />
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export type Option = readonly [value: string, label: string];

interface ChoiceProps {
  readonly label: string;
  readonly value: string;
  readonly options: readonly Option[];
  readonly onChange: (value: string) => unknown;
  readonly className?: string;
}

export function Choice({ label, value, options, onChange, className }: ChoiceProps): ReactNode {
  const choose = useQueuedHandler(onChange);
  const all = options.some(([optionValue]) => optionValue === value) ? options : [[value, value] as const, ...options];
  return (
    <select className={className} aria-label={label} value={value} onChange={(event) => choose(event.target.value)}>
      {all.map(([optionValue, text]) => (
        <option key={optionValue} value={optionValue}>
          {text}
        </option>
      ))}
    </select>
  );
}

interface TextEntryProps extends Omit<ComponentProps<'input'>, 'value'> {
  readonly label: string;
  readonly value: string;
  readonly onCommit: (text: string) => unknown;
}

/** This is a line of text that is committed on Enter or when it loses the focus. Escape discards the typing. */
export function TextEntry({ label, value, onCommit, ...rest }: TextEntryProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const [entered, setEntered] = useState<string>();
  const commit = useQueuedHandler((text: string) => text !== value && onCommit(text));
  // A press that selects something else takes the field away before it can lose the focus.
  const leave = useEffectEvent(() => draft !== undefined && commit(draft));
  useEffect(() => () => void leave(), []);
  return (
    <input
      aria-label={label}
      spellCheck={false}
      {...rest}
      value={draft ?? entered ?? value}
      onChange={(event) => setDraft(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={({ target }) => {
        setDraft(undefined);
        if (target.value !== draft) return;
        setEntered(draft);
        commit(draft);
        queueInput(() => setEntered(undefined));
      }}
      onKeyDown={(event) => {
        if (event.key === 'Escape') event.currentTarget.value = value;
        if (event.key === 'Enter' || event.key === 'Escape') event.currentTarget.blur();
        rest.onKeyDown?.(event);
      }}
    />
  );
}

export function SearchBox({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange: (text: string) => void;
}): ReactNode {
  return (
    <label className="search">
      <Search />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  );
}

export interface PanelTab {
  readonly id: string;
  readonly title: string;
  readonly badge?: number;
  readonly content: ReactNode;
}

export function TabbedPanel({
  pages,
  value,
  onChange,
}: {
  pages: readonly PanelTab[];
  value: string;
  onChange: (id: string) => void;
}): ReactNode {
  return (
    <Tabs.Root className="panel" value={value} onValueChange={useQueuedHandler(onChange)}>
      <Tabs.List className="panel-head tabs">
        {pages.map(({ id, title, badge = 0 }) => (
          <Tabs.Trigger key={id} value={id} className="tab">
            {title}
            {badge > 0 && <span className="badge">{badge}</span>}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {pages.map(({ id, content }) => (
        <Tabs.Content key={id} value={id} className="panel-page" tabIndex={-1}>
          {content}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}

export function FormRow({
  label,
  hint,
  children,
}: {
  label: string;
  hint?: string | undefined;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="row">
      <span className="row-label" title={hint}>
        {label}
      </span>
      {children}
    </div>
  );
}
