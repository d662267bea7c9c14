// Putting effects, transitions and generators on things.
import { NOUNS } from '@kinora/steam/model';
import type { CutClip, EffectOwner, EffectReport, Id } from '@kinora/steam/editor-api';
import { act, step, type Command } from '../bus/acts.js';
import { effectOf, inOrder, nameOf, labelFromId } from '../state/lookups.js';
import { mirror } from '../state/mirror.js';
import { perSecond, timeText } from '../state/time.js';
import { askFiles } from '../widgets/file-dialog.js';
import { toast } from '../widgets/toasts.js';

type Values = Record<string, unknown>;

/** An entry of the effects browser. */
export interface BrowserEntry {
  readonly definition: EffectReport;
  /** For a stack: which. */
  readonly given?: Values;
}

export const usualLength = (seconds: number): number => Math.round(seconds * perSecond());

/** Sets parameters of a clip's effect, which it adds if the clip has none of that type now. Null takes one away. */
export function effectSetter(clip: Id, type: string): (set: Values) => Command {
  const id = effectOf(clip, type)?.id;
  return (set) =>
    id === undefined
      ? {
          cmd: 'effect.add',
          clip,
          effect: { type, ...Object.fromEntries(Object.entries(set).filter(([, value]) => value !== null)) },
        }
      : { cmd: 'effect.set', id, set };
}

/** Changes a clip's transition as it is now, or gives it a dissolve. */
export function transitionOf(id: Id, frames: number): (change?: Values) => Command {
  const { type = 'dissolve', ease, parameters } = mirror().tables.clips.get(id)?.transition ?? {};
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

/** What it cannot do without. Undefined if the user backs out. */
async function startingValues({
  definition,
  given = {},
}: BrowserEntry): Promise<(Values & { type: string }) | undefined> {
  const values: Values = definition.id === 'fade' ? { in: '0.5s', out: '0.5s' } : { ...given };
  for (const [name, parameter] of Object.entries(definition.parameters)) {
    if (!parameter.required || name in values) continue;
    if (parameter.type === 'file') [values[name]] = await askForFile(labelFromId(definition.id), parameter);
    else if (parameter.type === 'bus') {
      values[name] = inOrder(mirror().tables.buses).find(({ id, type }) => type === 'audio' && id !== type)?.id;
      if (values[name] === undefined)
        toast('warning', `${labelFromId(definition.id)} listens to another bus. Add one in the mixer first.`);
    } else
      values[name] =
        parameter.type === 'number'
          ? parameter.min
          : parameter.type === 'color'
            ? 'white'
            : parameter.type === 'time'
              ? 0
              : 'Text';
    if (values[name] === undefined) return undefined;
  }
  return { type: definition.plugin ? `${definition.id}@${definition.version}` : definition.id, ...values };
}

export const TITLE: CutClip = { text: 'Title' };

export async function generated(offer: BrowserEntry): Promise<CutClip | undefined> {
  if (offer.definition.id === 'title') return TITLE;
  const generator = await startingValues(offer);
  return generator && { generator };
}

/** An effect goes on any owner, and a transition on the start of a clip. */
export async function applyTo(offer: BrowserEntry, on: EffectOwner, owners: readonly Id[]): Promise<void> {
  const { id, kind } = offer.definition;
  if (owners.length === 0 || (kind === 'transition' && on !== 'clips')) {
    toast(
      'info',
      kind === 'effect' ? 'Select a clip, a track or a bus first.' : 'Select the clip that it leads into first.',
    );
    return;
  }
  const values = await startingValues(offer);
  if (!values) return;
  const commands = owners.map((owner): Command =>
    kind === 'transition'
      ? transitionOf(owner, usualLength(1))(values)
      : { cmd: 'effect.add', [NOUNS[on]]: owner, effect: values },
  );
  await act(
    step(
      `${labelFromId(id)} on ${owners.length > 1 ? `${owners.length} clips` : nameOf(on, owners[0] ?? '')}`,
      ...commands,
    ),
  );
}
