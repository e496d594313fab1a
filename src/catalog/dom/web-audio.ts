import {
  CLAMPED,
  INDEX_SIZE_ERROR,
  INVALID_STATE_ERROR,
  NOT_SUPPORTED_ERROR,
  OTHER_TIME,
  RANGE_ERROR,
  THROWS,
} from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { intDef, NOT_NEGATIVE, POSITIVE, POSITIVE_COUNT, powersOfTwo, RATIO, SECONDS } from '../tags.js';

// The specification sets minimums for these two. They are the widest that any engine takes.
const CHANNELS = '@IntRange(1, 32)';
const SAMPLE_RATE = '@FloatRange(3000, 768000)';

const CHANNEL = '@IntRange(0, 31)';
const MAX_DELAY = '@FloatRange(from=0, to=180, fromInclusive=false, toInclusive=false)';
const COEFFICIENTS = '@Size(min=1, max=20)';
const CURVE = '@Size(min=2)';
const FORMAT = { numberOfChannels: CHANNELS, sampleRate: SAMPLE_RATE };

export const entries: readonly CatalogEntry[] = [
  ...inLib(INDEX_SIZE_ERROR, {
    ...each('', 'AnalyserNode.fftSize AnalyserOptions.fftSize', intDef(powersOfTwo(5, 15))),
    ...each('', 'AnalyserNode.smoothingTimeConstant AnalyserOptions.smoothingTimeConstant', RATIO),
    'BaseAudioContext.createChannelMerger': { numberOfInputs: CHANNELS },
    'BaseAudioContext.createChannelSplitter': { numberOfOutputs: CHANNELS },
    ...each('', 'ChannelMergerOptions.numberOfInputs ChannelSplitterOptions.numberOfOutputs', CHANNELS),
    'BaseAudioContext.createScriptProcessor': {
      bufferSize: intDef([0], powersOfTwo(8, 14)),
      numberOfInputChannels: '@IntRange(0, 32)',
      numberOfOutputChannels: '@IntRange(0, 32)',
    },
    'BaseAudioContext.createPeriodicWave': { real: CURVE, imag: CURVE },
    ...each('PeriodicWaveOptions.', 'real imag', CURVE),
    'AudioBuffer.getChannelData': { channel: CHANNEL },
    ...each('AudioBuffer.', 'copyFromChannel copyToChannel', { channelNumber: CHANNEL }),
  }),
  ...inLib('it throws or wraps around', {
    'new OfflineAudioContext': { length: POSITIVE_COUNT },
    'OfflineAudioContextOptions.length': POSITIVE_COUNT,
  }),
  ...inLib(NOT_SUPPORTED_ERROR, {
    'BaseAudioContext.createBuffer': { ...FORMAT, length: POSITIVE_COUNT },
    'new OfflineAudioContext': FORMAT,
    ...each('', 'AudioBufferOptions.numberOfChannels OfflineAudioContextOptions.numberOfChannels', CHANNELS),
    'AudioBufferOptions.length': POSITIVE_COUNT,
    ...each(
      '',
      'AudioBufferOptions.sampleRate OfflineAudioContextOptions.sampleRate AudioContextOptions.sampleRate',
      SAMPLE_RATE,
    ),
    ...each('', 'AudioNode.channelCount AudioNodeOptions.channelCount', CHANNELS),
    'BaseAudioContext.createDelay': { maxDelayTime: MAX_DELAY },
    'DelayOptions.maxDelayTime': MAX_DELAY,
    'BaseAudioContext.createIIRFilter': { feedforward: COEFFICIENTS, feedback: COEFFICIENTS },
    ...each('IIRFilterOptions.', 'feedforward feedback', COEFFICIENTS),
  }),
  ...inLib(RANGE_ERROR, {
    ...each('AudioScheduledSourceNode.', 'start stop', { when: NOT_NEGATIVE }),
    'AudioBufferSourceNode.start': { when: NOT_NEGATIVE, offset: NOT_NEGATIVE, duration: NOT_NEGATIVE },
    'AudioParam.setValueAtTime': { startTime: NOT_NEGATIVE },
    ...each('AudioParam.', 'linearRampToValueAtTime exponentialRampToValueAtTime', { endTime: NOT_NEGATIVE }),
    'AudioParam.setTargetAtTime': { startTime: NOT_NEGATIVE, timeConstant: NOT_NEGATIVE },
    'AudioParam.setValueCurveAtTime': { startTime: NOT_NEGATIVE, duration: POSITIVE },
    ...each('AudioParam.', 'cancelScheduledValues cancelAndHoldAtTime', { cancelTime: NOT_NEGATIVE }),
    ...each('PannerNode.', 'refDistance rolloffFactor', NOT_NEGATIVE),
    ...each('PannerOptions.', 'refDistance rolloffFactor', NOT_NEGATIVE),
    ...each('', 'PannerNode.maxDistance PannerOptions.maxDistance', POSITIVE),
  }),
  ...inLib(
    { effect: RANGE_ERROR, when: { value: [0] } },
    { 'AudioParam.exponentialRampToValueAtTime': { value: POSITIVE } },
  ),
  ...inLib(OTHER_TIME, {
    ...each('', 'BaseAudioContext.currentTime AudioBuffer.duration', SECONDS),
    ...each('AudioScheduledSourceNode.', 'start stop', { when: SECONDS }),
    'AudioBufferSourceNode.start': each('', 'when offset duration', SECONDS),
    'AudioParam.setValueAtTime': { startTime: SECONDS },
    ...each('AudioParam.', 'linearRampToValueAtTime exponentialRampToValueAtTime', { endTime: SECONDS }),
    'AudioParam.setTargetAtTime': { startTime: SECONDS },
  }),
  ...inLib(INVALID_STATE_ERROR, {
    'AudioParam.setValueCurveAtTime': { values: CURVE },

    ...each('', 'PannerNode.coneOuterGain PannerOptions.coneOuterGain', RATIO),
  }),
  ...inLib(THROWS, each('', 'WaveShaperNode.curve WaveShaperOptions.curve', CURVE)),
  ...inLib(CLAMPED, {
    'StereoPannerOptions.pan': '@FloatRange(-1, 1)',
    'DelayOptions.delayTime': NOT_NEGATIVE,
    ...each('DynamicsCompressorOptions.', 'attack release', RATIO),
    'DynamicsCompressorOptions.knee': '@FloatRange(0, 40)',
    'DynamicsCompressorOptions.ratio': '@FloatRange(1, 20)',
    'DynamicsCompressorOptions.threshold': '@FloatRange(-100, 0)',
  }),
];
