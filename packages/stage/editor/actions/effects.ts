// These functions add effects, transitions and generators.
import { NOUNS } from '@kinora/steam/model';
import type { CutClip, EffectOwner, Id } from '@kinora/steam/editor-api';
import type { EffectInfo } from '../../src/protocol/messages.js';
import { act, step, type Command } from '../bus/acts.js';
import { effectOf, inOrder, isTitle, nameOf, labelFromId } from '../state/lookups.js';
import { mirror } from '../state/mirror.js';
import { perSecond, timeText } from '../state/time.js';
import { askFiles } from '../widgets/file-dialog.js';
import { toast } from '../widgets/toasts.js';

type Values = Record<string, unknown>;

/** An entry of the effects browser. */
export interface BrowserEntry {
  readonly definition: EffectInfo;
  /** The parameters that the entry presets. The entry of a stack names that stack here. */
  readonly given?: Values;
}

export const DEFAULT_TRANSITION = 'dissolve';

export const secondsToFrames = (seconds: number): number => Math.round(seconds * perSecond());

/**
 * Gives a function that makes the command to set parameters of a clip's effect. The command adds the effect if the clip
 * has none of that type now. A null value removes a parameter.
 */
export function effectSetter(clip: Id, { id: type, wiredAs }: EffectInfo): (set: Values) => Command {
  const id = wiredAs && effectOf(clip, wiredAs)?.id;
  return (set) =>
    id === undefined
      ? {
          cmd: 'effect.add',
          clip,
          effect: { type, ...Object.fromEntries(Object.entries(set).filter(([, value]) => value !== null)) },
        }
      : { cmd: 'effect.set', id, set };
}

/** Gives a function that makes the command to change a clip's transition. A clip without one gets a dissolve. */
export function transitionSetter(id: Id, frames: number): (change?: Values) => Command {
  const { type = DEFAULT_TRANSITION, ease, parameters } = mirror().tables.clips.get(id)?.transition ?? {};
  return (change = {}) => {
    const all = { type, ease, duration: timeText(frames), ...('type' in change ? {} : parameters), ...change };
    const transition = Object.fromEntries(Object.entries<unknown>(all).filter(([, value]) => value !== null));
    return { cmd: 'transition.fit', id, transition };
  };
}

export function askForFile(name: string, { holds }: { holds?: string }): Promise<string[]> {
  return askFiles({
    title: `Choose a file for ${name}`,
    verb: 'Choose',
    only: holds === 'lut' ? /\.cube$/i : undefined,
  });
}

function placeholderFor(parameter: EffectInfo['parameters'][string]): number | string {
  if (parameter.type === 'number') return parameter.min;
  if (parameter.type === 'color') return 'white';
  return parameter.type === 'time' ? 0 : 'Text';
}

/** Gives values for an effect's required parameters, and asks for files. Gives undefined if the user cancels. */
async function askStartingValues({
  definition,
  given = {},
}: BrowserEntry): Promise<(Values & { type: string }) | undefined> {
  const values: Values = definition.wiredAs === 'ramps' ? { in: '0.5s', out: '0.5s' } : { ...given };
  for (const [name, parameter] of Object.entries(definition.parameters)) {
    if (!parameter.required || name in values) continue;
    if (parameter.type === 'file') [values[name]] = await askForFile(labelFromId(definition.id), parameter);
    else if (parameter.type === 'bus') {
      values[name] = inOrder(mirror().tables.buses).find(({ id, type }) => type === 'audio' && id !== type)?.id;
      if (values[name] === undefined)
        toast('warning', `${labelFromId(definition.id)} listens to another bus. Add one in the mixer first.`);
    } else values[name] = placeholderFor(parameter);
    if (values[name] === undefined) return undefined;
  }
  return { type: definition.plugin ? `${definition.id}@${definition.version}` : definition.id, ...values };
}

export const DEFAULT_TITLE: CutClip = { text: 'Title' };

export async function makeGeneratorClip(entry: BrowserEntry): Promise<CutClip | undefined> {
  if (isTitle(entry.definition)) return DEFAULT_TITLE;
  const generator = await askStartingValues(entry);
  return generator && { generator };
}

/** Adds an effect to each owner, or a transition to the start of each clip. */
export async function applyEntry(entry: BrowserEntry, on: EffectOwner, owners: readonly Id[]): Promise<void> {
  const { id, kind } = entry.definition;
  if (owners.length === 0 || (kind === 'transition' && on !== 'clips')) {
    toast(
      'info',
      kind === 'effect' ? 'Select a clip, a track or a bus first.' : 'Select the clip that it leads into first.',
    );
    return;
  }
  const values = await askStartingValues(entry);
  if (!values) return;
  const commands = owners.map((owner): Command =>
    kind === 'transition'
      ? transitionSetter(owner, secondsToFrames(1))(values)
      : { cmd: 'effect.add', [NOUNS[on]]: owner, effect: values },
  );
  await act(
    step(
      `${labelFromId(id)} on ${owners.length > 1 ? `${owners.length} clips` : nameOf(on, owners[0] ?? '')}`,
      ...commands,
    ),
  );
}
