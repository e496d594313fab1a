import { CLAMPED, INDEX_SIZE_ERROR, NEVER_HELD, OTHER_ANGLE, OTHER_TIME, RANGE_ERROR, TYPE_ERROR } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { DEGREES, NOT_NEGATIVE, oneOf, RATIO, SECONDS } from '../tags.js';

const PERCENTAGE = '@FloatRange(0, 100)';

// `playbackRate` is left alone: its limits differ between engines. A negative `currentTime` asks for the start.
export const media: readonly CatalogEntry[] = [
  ...inLib(INDEX_SIZE_ERROR, { 'HTMLMediaElement.volume': RATIO, ...each('VTTCue.', 'size position', PERCENTAGE) }),
  ...inLib(
    { effect: INDEX_SIZE_ERROR, spec: 'WebVTT, The VTTRegion interface' },
    each('VTTRegion.', 'regionAnchorX regionAnchorY viewportAnchorX viewportAnchorY', PERCENTAGE),
  ),
  ...inLib(
    { effect: NEVER_HELD, spec: 'HTML, Media elements' },
    {
      'HTMLMediaElement.readyState': oneOf(
        'HTMLMediaElement',
        'HAVE_NOTHING HAVE_METADATA HAVE_CURRENT_DATA HAVE_FUTURE_DATA HAVE_ENOUGH_DATA',
      ),
      'HTMLMediaElement.networkState': oneOf(
        'HTMLMediaElement',
        'NETWORK_EMPTY NETWORK_IDLE NETWORK_LOADING NETWORK_NO_SOURCE',
      ),
      'HTMLTrackElement.readyState': oneOf('HTMLTrackElement', 'NONE LOADING LOADED ERROR'),
      'MediaError.code': oneOf(
        'MediaError',
        'MEDIA_ERR_ABORTED MEDIA_ERR_NETWORK MEDIA_ERR_DECODE MEDIA_ERR_SRC_NOT_SUPPORTED',
      ),
    },
  ),
  ...inLib(CLAMPED, {
    'SpeechSynthesisUtterance.volume': RATIO,
    'SpeechSynthesisUtterance.rate': '@FloatRange(0.1, 10)',
    'SpeechSynthesisUtterance.pitch': '@FloatRange(0, 2)',
  }),
  ...inLib(OTHER_TIME, each('HTMLMediaElement.', 'currentTime duration', SECONDS)),
  ...inLib(
    { effect: OTHER_TIME, spec: 'HTML, Media elements; WebVTT, The VTTCue interface' },
    {
      'HTMLMediaElement.fastSeek': { time: SECONDS },
      ...each('TextTrackCue.', 'startTime endTime', SECONDS),
      'new VTTCue': each('', 'startTime endTime', SECONDS),
    },
  ),
  ...inLib(
    { effect: OTHER_TIME, spec: 'Media Source Extensions; Media Session, MediaPositionState' },
    each('', 'MediaSource.duration SourceBuffer.timestampOffset MediaPositionState.duration', SECONDS),
  ),
  ...inLib(
    { effect: OTHER_ANGLE, spec: 'Geolocation, Coordinates' },
    each('GeolocationCoordinates.', 'latitude longitude heading', DEGREES),
  ),
  ...inLib(TYPE_ERROR, {
    'MediaPositionState.duration': NOT_NEGATIVE,
    ...each('RTCDataChannelInit.', 'maxPacketLifeTime maxRetransmits', '@IntRange(0, 65535)'),
  }),
  ...inLib(RANGE_ERROR, {
    'RTCRtpEncodingParameters.scaleResolutionDownBy': '@FloatRange(from=1)',
    'RTCRtpReceiver.jitterBufferTarget': '@FloatRange(0, 4000)',
  }),
  ...inLib(
    { effect: TYPE_ERROR, spec: 'WebRTC, RTCConfiguration Dictionary' },
    { 'RTCConfiguration.iceCandidatePoolSize': '@IntRange(0, 255)' },
  ),
  ...inLib(
    { effect: CLAMPED, spec: 'WebRTC, RTCDTMFSender' },
    { 'RTCDTMFSender.insertDTMF': { duration: '@FloatRange(40, 6000)', interToneGap: '@FloatRange(30, 6000)' } },
  ),
  ...inLib(
    { effect: 'the effect is not played', spec: 'Gamepad, GamepadEffectParameters Dictionary' },
    each('GamepadEffectParameters.', 'strongMagnitude weakMagnitude leftTrigger rightTrigger', RATIO),
  ),
  ...inLib(
    { effect: NEVER_HELD, spec: 'Geolocation, GeolocationPositionError interface' },
    {
      'GeolocationPositionError.code': oneOf(
        'GeolocationPositionError',
        'PERMISSION_DENIED POSITION_UNAVAILABLE TIMEOUT',
      ),
    },
  ),
];
