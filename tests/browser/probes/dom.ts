import {
  calling,
  forEach,
  method,
  property,
  pureMethods,
  timer,
  truncating,
  using,
} from '../../catalog/proof/probe.js';

const create = tag => () => document.createElement(tag);
const text = () => document.body.appendChild(new Text('text'));

function rangeOverText() {
  const range = new Range();
  range.selectNodeContents(text());
  return range;
}

function selection() {
  getSelection().selectAllChildren(document.body);
  return getSelection();
}

function table() {
  const element = document.createElement('table');
  element.innerHTML = '<tbody><tr><td>cell</td></tr></tbody>';
  return element;
}

function list() {
  const element = document.createElement('ul');
  element.innerHTML = '<li id="first" class="item">text</li>';
  return element;
}

const animate = (keyframes, options) => document.createElement('p').animate(keyframes, options);

const pageTimer = name =>
  timer((task, delay) => {
    const handle = window[name](task, delay);
    return () => clearTimeout(handle);
  });

export const limits = {
  'Range.compareBoundaryPoints': using(how => rangeOverText().compareBoundaryPoints(how, rangeOverText())),
  ...forEach('Range.', 'setStart setEnd comparePoint isPointInRange', name =>
    using(n => rangeOverText()[name](text(), n)),
  ),
  ...forEach('Selection.', 'collapse extend', name => using(offset => selection()[name](text(), offset))),
  'Selection.setBaseAndExtent': calling({ anchorOffset: 0, focusOffset: 0 }, (anchor, focus) =>
    selection().setBaseAndExtent(text(), anchor, text(), focus),
  ),
  'Selection.getRangeAt': method(selection, 'getRangeAt', { index: 0 }),
  ...forEach('CharacterData.', 'deleteData insertData replaceData substringData', name =>
    method(text, name, { offset: 0, count: 1, data: 'a' }),
  ),
  'Text.splitText': method(text, 'splitText', { offset: 0 }),
  ...forEach('HTMLInputElement.', 'maxLength minLength', name => property(create('input'), name)),
  ...forEach('HTMLTextAreaElement.', 'maxLength minLength rows cols', name => property(create('textarea'), name)),
  ...forEach('HTMLTableElement.', 'insertRow deleteRow', name => method(table, name, { index: 0 })),
  ...forEach('HTMLTableSectionElement.', 'insertRow deleteRow', name =>
    method(() => table().tBodies[0], name, { index: 0 }),
  ),
  ...forEach('HTMLTableRowElement.', 'insertCell deleteCell', name =>
    method(() => table().rows[0], name, { index: 0 }),
  ),
  'HTMLProgressElement.max': property(create('progress'), 'max'),
  ...forEach('HTMLTableCellElement.', 'colSpan rowSpan', name => property(create('td'), name)),
  'HTMLTableColElement.span': property(create('col'), 'span'),
  'IntersectionObserverInit.threshold': threshold => new IntersectionObserver(Object, { threshold }).thresholds[0],
  ...forEach('', 'setTimeout setInterval', pageTimer),
  ...forEach('WindowOrWorkerGlobalScope.', 'setTimeout setInterval', pageTimer),
  'AbortSignal.timeout': truncating(using(delay => AbortSignal.timeout(delay))),
  'PerformanceMarkOptions.startTime': startTime => performance.mark('mark', { startTime }).startTime,
  ...forEach(
    'EffectTiming.',
    'duration iterations iterationStart',
    name => value => animate([], { [name]: value }).effect.getTiming()[name],
  ),
  ...forEach('OptionalEffectTiming.', 'duration iterations iterationStart', name =>
    using(value => animate([], 1).effect.updateTiming({ [name]: value })),
  ),
  'Keyframe.offset': using(offset => animate([{ opacity: 0, offset }], 1)),
  'PropertyIndexedKeyframes.offset': using(offset => animate({ opacity: [0], offset: [offset] }, 1)),
  'Element.animate': duration => animate([], duration).effect.getTiming().duration,
  'new KeyframeEffect': duration => new KeyframeEffect(null, [], duration).getTiming().duration,
};

function nodesOfEachType() {
  const xml = new DOMParser().parseFromString('<!DOCTYPE a><?b c?><a d="e">f<![CDATA[g]]><!--h--></a>', 'text/xml');
  const root = xml.documentElement;
  return [xml, ...xml.childNodes, ...root.childNodes, ...root.attributes, new DocumentFragment()];
}

function eventPhases() {
  const parent = list();
  const event = new Event('ping', { bubbles: true });
  const phases = [event.eventPhase];
  for (const target of [parent, parent.firstChild]) {
    for (const capture of [true, false]) target.addEventListener('ping', () => phases.push(event.eventPhase), capture);
  }
  parent.firstChild.dispatchEvent(event);
  return phases;
}

export const readings = {
  'Node.nodeType': () => nodesOfEachType().map(node => node.nodeType),
  'Node.compareDocumentPosition': () =>
    nodesOfEachType().flatMap((node, _, nodes) => nodes.map(other => node.compareDocumentPosition(other))),
  'XPathResult.resultType': () =>
    ['1', '"a"', 'true()', '//*'].map(path => document.evaluate(path, document).resultType),
  'Event.eventPhase': eventPhases,
};

export const pure = {
  ...pureMethods('Node.', 'cloneNode compareDocumentPosition contains hasChildNodes isEqualNode isSameNode', () => [
    list(),
    list(),
  ]),
  ...pureMethods('Range.', 'cloneRange cloneContents', () => [rangeOverText()]),
  ...pureMethods(
    'Element.',
    'getAttribute getAttributeNS getAttributeNames hasAttribute getElementsByClassName getElementsByTagName',
    () => [list(), 'li', 'id'],
  ),
  ...pureMethods(
    'Document.',
    `getElementById getElementsByClassName getElementsByName getElementsByTagName createComment
    createDocumentFragment createTextNode`,
    () => [document, 'item', document.documentElement],
  ),
  ...pureMethods('DOMTokenList.', 'contains', () => [list().firstChild.classList, 'item']),
  ...pureMethods('CharacterData.', 'substringData', () => [text(), 0, 1]),
};
