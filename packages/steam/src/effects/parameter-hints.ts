// These hints say what an effect calls a parameter that people guess another name for, and in what unit it counts.
import type { EffectDescriptor, Parameter } from '@kinora/vault';
import { bareName, byWords, nearest } from '../support/suggestions.js';
import type { Hints } from '../support/validation.js';

/** Each guess leads to the first of these parameters that the effect has. */
const MEANT = byWords({
  fadeIn: ['in'],
  fadeOut: ['out'],
  'fontSize textSize': ['size'],
  'fontFamily family fontName typeface': ['font'],
  'fontColor textColor fill': ['color'],
  'backgroundColor bg bgColor': ['background'],
  'stroke strokeWidth border': ['outline'],
  'weight fontWeight': ['bold'],
  'zoom size': ['scale', 'radius'],
  'rotate angle degrees': ['rotation'],
  sigma: ['radius'],
  'amount strength value level intensity factor': ['amount', 'radius', 'stops', 'gain'],
  'volume db': ['gain'],
});

function described(name: string, parameter: Parameter): string {
  if (parameter.type !== 'number') return `did you mean "${name}"?`;
  const unit = parameter.unit === 'dB' ? 'decibels' : parameter.unit;
  return `did you mean "${name}", ${unit ? `in ${unit}` : `from ${parameter.min} to ${parameter.max}`}?`;
}

export function parameterHints(parameters: EffectDescriptor['parameters']): Hints {
  const names = Object.keys(parameters);
  return (name) => {
    if (/^(?:params|parameters|options|settings)$/.test(name)) return 'parameters stand beside "type", in the same { }';
    if (name === 'position' && names.includes('valign'))
      return 'text is placed by "align" and "valign", or "x" and "y"';
    const meant = MEANT.get(bareName(name))?.find((known) => names.includes(known)) ?? nearest(name, names);
    const parameter = meant === undefined ? undefined : parameters[meant];
    return meant === undefined || !parameter ? undefined : described(meant, parameter);
  };
}
