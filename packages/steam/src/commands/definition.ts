import * as z from 'zod/mini';
import { fields } from '../support/validation.js';
import type { Id } from '../session/model.js';
import type { Draft } from './draft.js';

/** A reply is what a command tells its sender, besides that it was done. */
export interface CommandReply {
  /** This is the ID of the object that the command made. */
  readonly id?: Id;
  /** After importing a part of a DVD title or a take, this is the `src` that would join all parts. */
  readonly parts?: readonly string[];
  /** The warnings say what the command left out or could not carry over. */
  readonly warnings?: readonly string[];
}

export interface CommandDefinition<Schema extends z.ZodMiniType = z.ZodMiniType> {
  /** It says what the command does, in Markdown. The tables of docs/commands.md are made from these. */
  readonly description: string;
  readonly schema: Schema;
  run(draft: Draft, args: z.output<Schema>): CommandReply | undefined;
}

/** Defines an edit. `shape` checks its arguments, and `run` makes its changes to a draft of the session. */
export function command<Shape extends z.core.$ZodLooseShape>(
  description: string,
  shape: Shape,
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most commands make nothing
  run: (draft: Draft, args: z.output<z.ZodMiniObject<Shape, z.core.$strict>>) => CommandReply | void,
): CommandDefinition<z.ZodMiniObject<Shape, z.core.$strict>> {
  return { description, schema: fields(shape), run: (draft, args) => run(draft, args) ?? undefined };
}

type Clearable<Shape extends Record<string, z.ZodMiniType>> = {
  [Name in keyof Shape]: z.ZodMiniOptional<z.ZodMiniNullable<Shape[Name]>>;
};

/** Makes the schema of a command's `set`: any of an object's fields, where null takes a field away. */
export function patchOf<Shape extends Record<string, z.ZodMiniType>>(
  shape: Shape,
): z.ZodMiniObject<Clearable<Shape>, z.core.$strict> {
  const entries = Object.entries(shape).map(([name, schema]) => [name, z.optional(z.nullable(schema))]);
  return fields(Object.fromEntries(entries) as Clearable<Shape>);
}
