import type { CatalogEntry } from '../entry.js';
import { quietResults, results } from './members.js';

// `isEnabled`, `textContent` and the like wait for the element, so a call may be there for that.
export const entries: readonly CatalogEntry[] = [
  ...quietResults(
    'playwright-core',
    {
      'Page Frame Locator FrameLocator': `
        locator frameLocator getByAltText getByLabel getByPlaceholder getByRole getByTestId getByText getByTitle`,
      'Locator FrameLocator': 'first last nth',
      Locator: 'filter and or contentFrame',
    },
    'it only builds a locator, and neither waits for nor checks anything',
  ),
  ...results(
    'playwright-core',
    {
      Locator: 'isVisible isHidden count all allInnerTexts allTextContents',
      'Page Frame': 'isVisible isHidden',
    },
    'it answers at once, and neither waits for nor asserts anything',
  ),
];
