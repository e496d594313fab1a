import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { CHECK_RESULT } from '../tags.js';

// The other hooks are empty, or, like `createRenderRoot` and `shouldUpdate`, meant to be replaced.
const LIFECYCLE = {
  connectedCallback: 'the element never renders',
  disconnectedCallback: 'its controllers are never told',
  attributeChangedCallback: 'attributes never reach their properties',
  requestUpdate: 'the element never renders',
  scheduleUpdate: 'the element never renders',
  performUpdate: 'the element never renders',
  update: 'the update never finishes',
  getUpdateComplete: 'updateComplete does not wait for the update',
};

const CLASSES = [
  ['lit', 'LitElement'],
  ['lit', 'ReactiveElement'],
  ['lit-element', 'LitElement'],
  ['@lit/reactive-element', 'ReactiveElement'],
] as const;

export const entries: readonly CatalogEntry[] = [
  ...CLASSES.flatMap(([source, owner]) =>
    Object.entries(LIFECYCLE).flatMap(([method, effect]) =>
      inPackage(
        source,
        { effect, ...(method === 'scheduleUpdate' && { orCalls: 'performUpdate' }) },
        { [`${owner}.${method}`]: '@CallSuper' },
      ),
    ),
  ),
  ...inPackage('lit', 'it only builds a template and renders nothing', each('', 'html svg css', CHECK_RESULT)),
];
