import * as lit from 'lit';
import { pureMethods } from '../../catalog/proof/probe.js';

export const pure = pureMethods('lit:', 'html svg css', () => [lit, Object.assign(['p {}'], { raw: ['p {}'] })]);

let defined = 0;

/** What works in an element whose override of `method` calls the super method, or does not. */
export async function lifeOfElement(owner, method, callsSuper) {
  const seen = { updated: false, told: false };
  class Element extends lit[owner] {
    static properties = { label: { type: String } };
    updated() {
      seen.updated = true;
    }
    [method](...args) {
      return callsSuper ? super[method](...args) : undefined;
    }
  }
  customElements.define(`probed-element-${++defined}`, Element);
  const element = new Element();
  element.addController({ hostDisconnected: () => (seen.told = true) });
  element.setAttribute('label', 'text');
  document.body.append(element);
  let awaited = false;
  Promise.resolve(element.updateComplete).then(result => (awaited = result === true));
  // Lit updates in microtasks, which all run before the next task.
  await new Promise(resolve => setTimeout(resolve));
  element.remove();
  return { ...seen, awaited, settled: !element.isUpdatePending, reflected: element.label === 'text' };
}
