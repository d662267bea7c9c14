import { invalid } from '@kinora/common';
import * as z from 'zod/mini';
import { formatPath, MAX_DOCUMENT_DEPTH, type Document } from '../support/document.js';
import { fields, suggestion, validate } from '../support/validation.js';
import { name } from '../session/value-schemas.js';
import { ARRANGE_COMMANDS } from './clip/arrange-commands.js';
import { ASSET_COMMANDS } from './asset/asset-commands.js';
import { CLIP_COMMANDS } from './clip/clip-commands.js';
import type { CommandDefinition } from './definition.js';
import { DETACH_COMMAND } from './clip/detach-command.js';
import { EFFECT_COMMANDS } from './effect-commands.js';
import { NEST_COMMAND } from './clip/nest-command.js';
import { OUTPUT_COMMANDS } from './output/output-commands.js';
import { STRUCTURE_COMMANDS } from './track/structure-commands.js';
import { SUBTITLE_COMMANDS } from './track/subtitle-commands.js';
import { ANCHOR_COMMANDS } from './anchors/anchor-commands.js';
import { PLACING_COMMANDS } from './clip/placing-commands.js';
import { SPEED_COMMANDS } from './clip/speed-commands.js';
import { DUPLICATE_TIMELINE_COMMAND } from './output/duplicate-timeline.js';
import { RANGE_COMMANDS } from './range/range-commands.js';
import { TRIM_COMMANDS } from './clip/trim-commands.js';

const CLIP_EDITS = {
  ...CLIP_COMMANDS,
  ...PLACING_COMMANDS,
  ...TRIM_COMMANDS,
  ...ARRANGE_COMMANDS,
  ...SPEED_COMMANDS,
  ...DETACH_COMMAND,
  ...NEST_COMMAND,
};
const STRUCTURE_EDITS = {
  ...STRUCTURE_COMMANDS,
  ...EFFECT_COMMANDS,
  ...SUBTITLE_COMMANDS,
  ...OUTPUT_COMMANDS,
  ...DUPLICATE_TIMELINE_COMMAND,
};
const EDITS = { ...CLIP_EDITS, ...RANGE_COMMANDS, ...ANCHOR_COMMANDS, ...STRUCTURE_EDITS, ...ASSET_COMMANDS };

/** The dispatcher answers these commands itself. None can be part of a batch. */
const OTHERS = {
  undo: {
    description: 'Takes back the last step, or [one earlier step](projects.md#history)',
    schema: fields({ seq: z.optional(z.int()) }),
  },
  redo: { description: 'Does again what was last undone', schema: fields({}) },
  'asset.search': {
    description: 'Answers with the matching assets',
    schema: z.partial(fields({ text: z.string(), tag: name, bin: name, offline: z.boolean() })),
  },
  inspect: {
    description: 'Answers with the resolved timeline, as `kinora inspect --json` does',
    schema: z.partial(fields({ timeline: name })),
  },
};
const batch = {
  description: 'Runs all or none, as one step of undo',
  schema: fields({ commands: z.array(z.unknown()), title: z.optional(name) }),
};

/** These are all commands, under their headings in docs/commands.md. */
export const COMMAND_SECTIONS = {
  Clips: CLIP_EDITS,
  Ranges: RANGE_COMMANDS,
  Anchors: ANCHOR_COMMANDS,
  Structure: STRUCTURE_EDITS,
  Assets: ASSET_COMMANDS,
  'Whole session': { batch, ...OTHERS },
};

export const COMMAND_NAMES: readonly string[] = Object.values(COMMAND_SECTIONS).flatMap((section) =>
  Object.keys(section),
);

type Edits = typeof EDITS;

/** An edit is a command that changes the session. */
export type EditCommand =
  | { [Name in keyof Edits]: { cmd: Name } & z.input<Edits[Name]['schema']> }[keyof Edits]
  | { cmd: 'batch'; commands: readonly EditCommand[]; title?: string };

export interface ParsedEdit {
  readonly definition: CommandDefinition;
  readonly args: unknown;
  readonly document: Document;
}

export type ParsedCommand =
  | { readonly cmd: 'edit'; readonly title: string; readonly edits: readonly ParsedEdit[]; readonly batch: boolean }
  | {
      [Name in keyof typeof OTHERS]: { readonly cmd: Name; readonly args: z.output<(typeof OTHERS)[Name]['schema']> };
    }[keyof typeof OTHERS];

/** Makes a command's title for the log, such as `clip.add c9`. */
function titleOf(cmd: string, args: object): string {
  const ids = [args, ...(Object.values(args) as unknown[])].map(
    (part) => (part as { id?: unknown } | null | undefined)?.id,
  );
  const subject = [...ids, (args as { src?: unknown }).src].find((id) => typeof id === 'string');
  return subject === undefined ? cmd : `${cmd} ${subject}`;
}

/** Validates a command. `within` says where it stands in a batch. */
export function parseCommand(value: unknown, within: readonly string[] = []): ParsedCommand {
  const { cmd, ...given } = (typeof value === 'object' && value !== null ? value : {}) as { cmd?: unknown };
  const refusal = (code: string, message: string): Error => invalid(code, [...within, message].join(': '));
  if (typeof cmd !== 'string')
    throw refusal('bad-command', 'a command is an object with a "cmd" field, such as {"cmd": "undo"}');
  if (!COMMAND_NAMES.includes(cmd))
    throw refusal('unknown-command', `there is no command "${cmd}"${suggestion(cmd, COMMAND_NAMES)}`);
  if (within.length > MAX_DOCUMENT_DEPTH)
    throw invalid('limit', `batches are nested more than ${MAX_DOCUMENT_DEPTH} deep`);
  const document: Document = {
    value: given,
    placeOf: (path) => [...within, cmd, formatPath(path)].filter(Boolean).join(': '),
  };

  if (cmd in OTHERS) {
    if (within.length > 0) throw refusal('bad-command', `${cmd} cannot be part of a batch`);
    return { cmd, args: validate<unknown>(OTHERS[cmd as keyof typeof OTHERS].schema, document) } as ParsedCommand;
  }
  if (cmd === 'batch') {
    const { commands, title = `batch of ${commands.length}` } = validate(batch.schema, document);
    const parts = commands.map((inner, index) => parseCommand(inner, [...within, `commands[${index}]`]));
    return { cmd: 'edit', title, batch: true, edits: parts.flatMap((part) => (part.cmd === 'edit' ? part.edits : [])) };
  }
  const definition: CommandDefinition = EDITS[cmd as keyof Edits];
  const args = validate(definition.schema, document) as object;
  return { cmd: 'edit', title: titleOf(cmd, args), batch: false, edits: [{ definition, args, document }] };
}
