import exhaustiveSwitch from './exhaustive-switch.js';
import floatRange from './float-range.js';
import intDef from './int-def.js';
import intRange from './int-range.js';
import noReverseMapping from './no-reverse-mapping.js';
import noValuesInLoop from './no-values-in-loop.js';
import nullness from './nullness.js';
import preferEnumLookup from './prefer-enum-lookup.js';
import resourceType from './resource-type.js';
import size from './size.js';
import stringDef from './string-def.js';
import uniqueConstants from './unique-constants.js';
import validAnnotation from './valid-annotation.js';

export const rules = {
  'exhaustive-switch': exhaustiveSwitch,
  'float-range': floatRange,
  'int-def': intDef,
  'int-range': intRange,
  'no-reverse-mapping': noReverseMapping,
  'no-values-in-loop': noValuesInLoop,
  nullness,
  'prefer-enum-lookup': preferEnumLookup,
  'resource-type': resourceType,
  size,
  'string-def': stringDef,
  'unique-constants': uniqueConstants,
  'valid-annotation': validAnnotation,
};
