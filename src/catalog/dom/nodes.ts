import { INDEX_SIZE_ERROR, NEVER_HELD, NOT_SUPPORTED_ERROR, ONLY_RETURNS, RETURNS_COPY } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib, names } from '../tables.js';
import { CHECK_RESULT, COUNT, flagDef, oneOf } from '../tags.js';

const NODE_TYPE = oneOf(
  'Node',
  `ELEMENT_NODE ATTRIBUTE_NODE TEXT_NODE CDATA_SECTION_NODE ENTITY_REFERENCE_NODE ENTITY_NODE
  PROCESSING_INSTRUCTION_NODE COMMENT_NODE DOCUMENT_NODE DOCUMENT_TYPE_NODE DOCUMENT_FRAGMENT_NODE NOTATION_NODE`,
);
const POSITION = flagDef(
  names('Node.DOCUMENT_POSITION_', 'DISCONNECTED PRECEDING FOLLOWING CONTAINS CONTAINED_BY IMPLEMENTATION_SPECIFIC'),
);
const WHAT_TO_SHOW = flagDef(
  names(
    'NodeFilter.SHOW_',
    `ALL ELEMENT ATTRIBUTE TEXT CDATA_SECTION ENTITY_REFERENCE ENTITY PROCESSING_INSTRUCTION COMMENT DOCUMENT
    DOCUMENT_TYPE DOCUMENT_FRAGMENT NOTATION`,
  ),
);
const XPATH_TYPE = oneOf(
  'XPathResult',
  `ANY_TYPE NUMBER_TYPE STRING_TYPE BOOLEAN_TYPE UNORDERED_NODE_ITERATOR_TYPE ORDERED_NODE_ITERATOR_TYPE
  UNORDERED_NODE_SNAPSHOT_TYPE ORDERED_NODE_SNAPSHOT_TYPE ANY_UNORDERED_NODE_TYPE FIRST_ORDERED_NODE_TYPE`,
);

export const nodes: readonly CatalogEntry[] = [
  ...inLib(NEVER_HELD, {
    'Node.nodeType': NODE_TYPE,
    'Node.compareDocumentPosition': POSITION,
    'XPathResult.resultType': XPATH_TYPE,
  }),
  ...inLib(
    { effect: 'it is read as a mask of other node types', spec: 'DOM, Interface NodeFilter' },
    each('Document.', 'createTreeWalker createNodeIterator', { whatToShow: WHAT_TO_SHOW }),
  ),
  ...inLib(
    { effect: 'it does not name a type of result', spec: 'DOM, Interface XPathResult' },
    each('', 'Document.evaluate XPathExpression.evaluate', { type: XPATH_TYPE }),
  ),
  ...inLib(NOT_SUPPORTED_ERROR, {
    'Range.compareBoundaryPoints': { how: oneOf('Range', 'START_TO_START START_TO_END END_TO_END END_TO_START') },
  }),
  ...inLib(INDEX_SIZE_ERROR, {
    ...each('Range.', 'setStart setEnd comparePoint isPointInRange', { offset: COUNT }),
    ...each('Selection.', 'collapse extend', { offset: COUNT }),
    'Selection.setBaseAndExtent': { anchorOffset: COUNT, focusOffset: COUNT },
    'Selection.getRangeAt': { index: COUNT },
    ...each('CharacterData.', 'deleteData insertData replaceData substringData', { offset: COUNT }),
    'Text.splitText': { offset: COUNT },
  }),
  ...inLib(RETURNS_COPY, each('', 'Node.cloneNode Range.cloneRange Range.cloneContents', CHECK_RESULT)),
  // Not the methods that take a selector, which are called to validate it, nor `createElement`, which upgrades a tag.
  ...inLib(ONLY_RETURNS, {
    ...each('Node.', 'compareDocumentPosition contains hasChildNodes isEqualNode isSameNode', CHECK_RESULT),
    ...each(
      'Element.',
      'getAttribute getAttributeNS getAttributeNames hasAttribute getElementsByClassName getElementsByTagName',
      CHECK_RESULT,
    ),
    ...each(
      'Document.',
      `getElementById getElementsByClassName getElementsByName getElementsByTagName
      createComment createDocumentFragment createTextNode`,
      CHECK_RESULT,
    ),
    ...each('', 'DOMTokenList.contains CharacterData.substringData', CHECK_RESULT),
  }),
];
