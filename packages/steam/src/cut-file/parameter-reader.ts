import { formatTime, type Keyframe, type Time, type TimeText } from '@kinora/common';
import { isFontFile } from '@kinora/vault';
import { parametersSchema } from '../effects/schemas.js';
import { isKeyframes, isTime, mapValues, type DescribedValue } from '../effects/stored.js';
import type { Parameters } from '../session/model.js';
import { parseColor } from '../support/color.js';
import type { Path } from '../support/document.js';
import type { FieldReader } from './field-reader.js';
import { check, validate } from '../support/validation.js';

/** Gives keyframes in ticks, and in order of time. */
export function readKeyframes(reader: FieldReader, given: readonly { at: TimeText }[], path: Path): Keyframe[] {
  const keys = given.map(
    (key, index) => ({ ...key, at: reader.time(key.at, [...path, index, 'at']) }) as unknown as Keyframe,
  );
  return keys.sort((a, b) => a.at - b.at);
}

/** Gives the parameters that fit their descriptions. The others are noted as mistakes, or thrown. */
function validParameters(reader: FieldReader, described: DescribedValue, given: Parameters, path: Path): Parameters {
  const { document, mistakes } = reader;
  const schema = parametersSchema(described);
  if (!mistakes) return validate(schema, { value: given, placeOf: (inner) => document.placeOf([...path, ...inner]) });
  const result = check(schema, given);
  if ('data' in result) return result.data;
  for (const mistake of result.mistakes) mistakes.add(document, { ...mistake, path: [...path, ...mistake.path] });
  const atFault = new Set(result.mistakes.map((mistake) => mistake.path[0]));
  return Object.fromEntries(Object.entries(given).filter(([name]) => !atFault.has(name)));
}

/** Checks parameters against their descriptions, and gives them as they are stored. */
export function readParameters(
  reader: FieldReader,
  described: DescribedValue,
  given: Parameters,
  path: Path,
): Parameters {
  const stored = (value: unknown, name: string): unknown => {
    const valuePath = [...path, name];
    const type = described.parameters[name]?.type;
    if (value === undefined) return value;
    if (isTime(described, name)) {
      const least = name === 'duration' ? 'above zero' : type === 'time' ? 'zero' : undefined;
      return formatTime(reader.time(value as TimeText, valuePath, least));
    }
    if (isKeyframes(value))
      return readKeyframes(reader, value, valuePath).map((key) => ({ ...key, at: formatTime(key.at as Time) }));
    if (typeof value !== 'string') return value;
    if (type === 'color') reader.withPlace(valuePath, () => parseColor(value));
    return type === 'file' || (type === 'font' && isFontFile(value))
      ? { asset: reader.context.assetFor([value], valuePath) }
      : value;
  };
  return mapValues(validParameters(reader, described, given, path), (value, name) =>
    reader.attempt(() => stored(value, name)),
  );
}
