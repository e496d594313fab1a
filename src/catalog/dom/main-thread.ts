import type { CatalogEntry } from '../entry.js';
import { each, inLib } from '../tables.js';

const MAIN_THREAD = '@MainThread';

export const entries: readonly CatalogEntry[] = inLib('a Web Worker does not have it', {
  ...each(
    '',
    `document window localStorage sessionStorage history screen parent top frames opener customElements
    speechSynthesis visualViewport devicePixelRatio innerWidth innerHeight outerWidth outerHeight scrollX scrollY
    pageXOffset pageYOffset alert confirm prompt print open getComputedStyle getSelection matchMedia
    requestIdleCallback cancelIdleCallback scroll scrollBy scrollTo`,
    MAIN_THREAD,
  ),
  ...each(
    'new ',
    `DOMParser XMLSerializer XPathEvaluator Image Audio Option Document DocumentFragment Text Comment Range
    CSSStyleSheet MutationObserver IntersectionObserver ResizeObserver Animation KeyframeEffect AudioContext
    OfflineAudioContext AudioBuffer MediaRecorder RTCPeerConnection SpeechSynthesisUtterance DataTransfer
    ClipboardItem KeyboardEvent MouseEvent PointerEvent`,
    MAIN_THREAD,
  ),
  ...each('Navigator.', 'clipboard credentials geolocation mediaDevices getGamepads sendBeacon vibrate', MAIN_THREAD),
});
