import callSuper from './call-super.js';
import checkResult from './check-result.js';
import dateFields from './date-fields.js';
import exhaustiveSwitch from './exhaustive-switch.js';
import exhaustiveTable from './exhaustive-table.js';
import flagOperations from './flag-operations.js';
import floatRange from './float-range.js';
import intDef from './int-def.js';
import intRange from './int-range.js';
import noFalsyMember from './no-falsy-member.js';
import noKeyAsValue from './no-key-as-value.js';
import noReverseMapping from './no-reverse-mapping.js';
import noValuesInLoop from './no-values-in-loop.js';
import nullness from './nullness.js';
import octalMode from './octal-mode.js';
import preferEnumLookup from './prefer-enum-lookup.js';
import requiresApi from './requires-api.js';
import requiresPermission from './requires-permission.js';
import resourceType from './resource-type.js';
import restrictTo from './restrict-to.js';
import size from './size.js';
import stringDef from './string-def.js';
import thread from './thread.js';
import uniqueConstants from './unique-constants.js';
import unit from './unit.js';
import validAnnotation from './valid-annotation.js';

export const rules = {
  'call-super': callSuper,
  'check-result': checkResult,
  'date-fields': dateFields,
  'exhaustive-switch': exhaustiveSwitch,
  'exhaustive-table': exhaustiveTable,
  'flag-operations': flagOperations,
  'float-range': floatRange,
  'int-def': intDef,
  'int-range': intRange,
  'no-falsy-member': noFalsyMember,
  'no-key-as-value': noKeyAsValue,
  'no-reverse-mapping': noReverseMapping,
  'no-values-in-loop': noValuesInLoop,
  nullness,
  'octal-mode': octalMode,
  'prefer-enum-lookup': preferEnumLookup,
  'requires-api': requiresApi,
  'requires-permission': requiresPermission,
  'resource-type': resourceType,
  'restrict-to': restrictTo,
  size,
  'string-def': stringDef,
  thread,
  'unique-constants': uniqueConstants,
  unit,
  'valid-annotation': validAnnotation,
};
