// This file has a control for each type of parameter. It knows no particular effect.
import { valueAt } from '@kinora/common';
import { Diamond, FolderOpen, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { askForFile } from '../actions/effects.js';
import { act } from '../bus/acts.js';
import { useRestingFrame } from '../state/explanation.js';
import { inOrder, nameOf, plainText, labelFromId } from '../state/lookups.js';
import { mirror } from '../state/mirror.js';
import { curveOf, curveText, framesOf, timeText, withValue } from '../state/time.js';
import { Choice, TextEntry, IconButton, FormRow } from '../widgets/controls.js';
import { NumberField } from '../widgets/number-field.js';
import { TimecodeField } from '../widgets/timecode-field.js';
import { CurveEditor } from './curve-editor.js';
import { propertyOf, type Owner, type Parameter, type Property } from './property.js';
import { ColorControl, TextControl } from './text-controls.js';

/** Gives a value as text. A file is stored as its asset, so that gives the asset's name. */
function textOf(value: unknown): string {
  if (typeof value === 'string' || Array.isArray(value)) return plainText(value as string);
  return typeof value === 'object' && value !== null && 'asset' in value ? nameOf('assets', String(value.asset)) : '';
}

function Control({ label, parameter, value, command }: Property): ReactNode {
  const set = (given: unknown): unknown => act(command(given));
  const browse = (): ReactNode => (
    <IconButton
      icon={FolderOpen}
      label={`Choose a file for ${label}`}
      onClick={() => void askForFile(label, 'holds' in parameter ? parameter : {}).then(([path]) => path && set(path))}
    />
  );
  switch (parameter.type) {
    case 'boolean':
      return (
        <input
          type="checkbox"
          aria-label={label}
          checked={value === true}
          onChange={(event) => void set(event.target.checked)}
        />
      );
    case 'choice':
      return (
        <Choice
          label={label}
          value={textOf(value)}
          options={parameter.choices.map((choice) => [choice, labelFromId(choice)])}
          onChange={set}
        />
      );
    case 'bus':
    case 'stack': {
      const table = parameter.type === 'bus' ? 'buses' : 'stacks';
      const all = inOrder<{ id: string; order: string; type?: string }>(mirror().tables[table]).filter(
        ({ type }) => type !== 'video',
      );
      return (
        <Choice
          label={label}
          value={textOf(value)}
          options={all.map(({ id }) => [id, nameOf(table, id)])}
          onChange={set}
        />
      );
    }
    case 'color':
      return <ColorControl label={label} value={textOf(value)} command={command} />;
    case 'time':
      return (
        <TimecodeField
          label={label}
          frame={value === undefined ? undefined : framesOf(value)}
          onCommit={(frames) => set(timeText(frames))}
        />
      );
    case 'file':
    case 'font':
      return (
        <span className="color">
          <TextEntry
            label={label}
            value={textOf(value)}
            placeholder={parameter.type === 'font' ? 'DejaVu Sans' : ''}
            onCommit={(text) => set(text || null)}
          />
          {browse()}
        </span>
      );
    default:
      return <TextControl label={label} value={textOf(value)} command={command} />;
  }
}

function PropertyRow({
  property,
  children,
  below,
}: {
  property: Property;
  children: ReactNode;
  below?: ReactNode;
}): ReactNode {
  const { label, parameter, stated, from, command } = property;
  return (
    <>
      <FormRow label={label} hint={parameter.description}>
        {children}
        {stated !== undefined && !parameter.required && (
          <IconButton
            icon={RotateCcw}
            className="reset"
            label={`Reset ${label}`}
            onClick={() => void act(command(null))}
          />
        )}
      </FormRow>
      {from && <p className="origin">from {from}</p>}
      {below}
    </>
  );
}

function NumberRow({
  property,
  parameter,
}: {
  property: Property;
  parameter: Extract<Parameter, { type: 'number' }>;
}): ReactNode {
  const { label, stated, span, command } = property;
  const now = Math.round(useRestingFrame() - (span?.start ?? 0));
  const curve = curveOf(property.value);
  const value = curve === undefined ? undefined : valueAt(curve, now);
  const keys = typeof curve === 'object' && stated !== undefined ? curve : [];
  const isKeyframeHere = keys.some(({ at }) => at === now);
  const toggle = (): unknown => {
    const others = keys.filter(({ at }) => at !== now);
    const current = value ?? Math.max(0, parameter.min);
    return act(
      command(curveText(!isKeyframeHere ? withValue(keys, now, current) : others.length > 0 ? others : current)),
    );
  };
  const editor = span && keys.length > 0 && (
    <CurveEditor
      label={label}
      keys={keys}
      limits={[parameter.min, parameter.max]}
      span={span}
      now={now}
      command={command}
    />
  );
  return (
    <PropertyRow property={property} below={editor}>
      <NumberField
        {...parameter}
        label={label}
        value={value}
        implied={stated === undefined}
        command={(given) => command(keys.length > 0 ? curveText(withValue(keys, now, given)) : given)}
      />
      {span && (
        <IconButton
          icon={Diamond}
          className={keys.length > 0 ? 'keyframe animated' : 'keyframe'}
          label={`Keyframe ${label}`}
          pressed={isKeyframeHere}
          onClick={toggle}
        />
      )}
    </PropertyRow>
  );
}

/** Shows a row for each parameter of a schema. */
export function Fields({
  owner,
  parameters,
}: {
  owner: Owner;
  parameters: Readonly<Record<string, Parameter>>;
}): ReactNode {
  return Object.entries(parameters).map(([name, parameter]) => {
    const property = propertyOf(owner, name, parameter);
    return parameter.type === 'number' ? (
      <NumberRow key={name} property={property} parameter={parameter} />
    ) : (
      <PropertyRow key={name} property={property}>
        <Control {...property} />
      </PropertyRow>
    );
  });
}
