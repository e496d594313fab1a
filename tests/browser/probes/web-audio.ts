import { calling, forEach, method, ofLength, property, using } from '../../catalog/proof/probe.js';

const BUFFER = { numberOfChannels: 1, length: 1, sampleRate: 44100 };
const PANNER = 'refDistance rolloffFactor maxDistance coneOuterGain';

const context = () => new OfflineAudioContext(BUFFER);
const gain = () => context().createGain().gain;
const widestBuffer = () => context().createBuffer(32, 1, 44100);
const ones = length => ofLength([], length);

function started() {
  const source = context().createOscillator();
  source.start();
  return source;
}

/** Reads an option back from the node that was built with it. */
function option(type, name) {
  return value => {
    const kept = new window[type](context(), { [name]: value })[name];
    return kept instanceof AudioParam ? kept.value : kept;
  };
}

export const limits = {
  ...forEach('AnalyserNode.', 'fftSize smoothingTimeConstant', name =>
    property(() => context().createAnalyser(), name),
  ),
  ...forEach('AnalyserOptions.', 'fftSize smoothingTimeConstant', name => option('AnalyserNode', name)),
  ...forEach('BaseAudioContext.', 'createChannelMerger createChannelSplitter createDelay', name =>
    using(value => context()[name](value)),
  ),
  'ChannelMergerOptions.numberOfInputs': option('ChannelMergerNode', 'numberOfInputs'),
  'ChannelSplitterOptions.numberOfOutputs': option('ChannelSplitterNode', 'numberOfOutputs'),
  'BaseAudioContext.createScriptProcessor': method(context, 'createScriptProcessor', {
    bufferSize: 256,
    numberOfInputChannels: 1,
    numberOfOutputChannels: 1,
  }),
  // The two halves of a wave must have one length.
  'BaseAudioContext.createPeriodicWave': using(length => context().createPeriodicWave(ones(length), ones(length))),
  ...forEach('PeriodicWaveOptions.', 'real imag', name => using(n => new PeriodicWave(context(), { [name]: ones(n) }))),
  'AudioBuffer.getChannelData': method(widestBuffer, 'getChannelData', { channel: 0 }),
  ...forEach('AudioBuffer.', 'copyFromChannel copyToChannel', name =>
    method(widestBuffer, name, { samples: new Float32Array(1), channelNumber: 0 }),
  ),
  'BaseAudioContext.createBuffer': method(context, 'createBuffer', BUFFER),
  'new OfflineAudioContext': calling(BUFFER, (...args) => new OfflineAudioContext(...args)),
  ...forEach('AudioBufferOptions.', 'numberOfChannels length sampleRate', name =>
    using(value => new AudioBuffer({ ...BUFFER, [name]: value })),
  ),
  ...forEach('OfflineAudioContextOptions.', 'numberOfChannels length sampleRate', name =>
    using(value => new OfflineAudioContext({ ...BUFFER, [name]: value })),
  ),
  'AudioContextOptions.sampleRate': using(sampleRate => new AudioContext({ sampleRate }).close()),
  'AudioNode.channelCount': property(() => context().createGain(), 'channelCount'),
  'AudioNodeOptions.channelCount': option('GainNode', 'channelCount'),
  'DelayOptions.maxDelayTime': using(maxDelayTime => new DelayNode(context(), { maxDelayTime })),
  'DelayOptions.delayTime': option('DelayNode', 'delayTime'),
  'BaseAudioContext.createIIRFilter': method(context, 'createIIRFilter', { feedforward: [1], feedback: [1] }),
  ...forEach('IIRFilterOptions.', 'feedforward feedback', name =>
    using(length => new IIRFilterNode(context(), { feedforward: [1], feedback: [1], [name]: ones(length) })),
  ),
  'AudioScheduledSourceNode.start': method(() => context().createOscillator(), 'start', { when: 0 }),
  'AudioScheduledSourceNode.stop': method(started, 'stop', { when: 0 }),
  'AudioBufferSourceNode.start': method(() => context().createBufferSource(), 'start', {
    when: 0,
    offset: 0,
    duration: 1,
  }),
  ...forEach('AudioParam.', 'setValueAtTime setTargetAtTime', name =>
    method(gain, name, { value: 1, startTime: 0, timeConstant: 1 }),
  ),
  ...forEach('AudioParam.', 'linearRampToValueAtTime exponentialRampToValueAtTime', name =>
    method(gain, name, { value: 1, endTime: 1 }),
  ),
  'AudioParam.setValueCurveAtTime': method(gain, 'setValueCurveAtTime', { values: [0, 1], startTime: 0, duration: 1 }),
  ...forEach('AudioParam.', 'cancelScheduledValues cancelAndHoldAtTime', name => method(gain, name, { cancelTime: 0 })),
  ...forEach('PannerNode.', PANNER, name => property(() => context().createPanner(), name)),
  ...forEach('PannerOptions.', PANNER, name => option('PannerNode', name)),
  'WaveShaperNode.curve': using(length => (context().createWaveShaper().curve = new Float32Array(length))),
  'WaveShaperOptions.curve': using(length => new WaveShaperNode(context(), { curve: ones(length) })),
  'StereoPannerOptions.pan': option('StereoPannerNode', 'pan'),
  ...forEach('DynamicsCompressorOptions.', 'attack release knee ratio threshold', name =>
    option('DynamicsCompressorNode', name),
  ),
};
