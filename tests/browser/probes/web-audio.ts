import { argumentsWith, forEach, isNear, method, ofLength, property, using } from '../../catalog/proof/probe.js';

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
  'new OfflineAudioContext': (value, place) =>
    new OfflineAudioContext(...argumentsWith(BUFFER, value, place))[place.key],
  ...forEach('AudioBufferOptions.', 'numberOfChannels length sampleRate', name =>
    using(value => new AudioBuffer({ ...BUFFER, [name]: value })),
  ),
  ...forEach(
    'OfflineAudioContextOptions.',
    'numberOfChannels length sampleRate',
    name => value => new OfflineAudioContext({ ...BUFFER, [name]: value })[name],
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

const RATE = 8000;

/** Whether the sound that `play` schedules changes between 0.9 and 1.1 seconds. */
function changesAtOneSecond(play) {
  return async (amount, { key }) => {
    const offline = new OfflineAudioContext(1, 2 * RATE, RATE);
    play(offline, amount, key).connect(offline.destination);
    const samples = (await offline.startRendering()).getChannelData(0);
    return Math.abs(samples[0.9 * RATE] - samples[1.1 * RATE]) > 0.01;
  };
}

function constant(offline, start = 0) {
  const source = offline.createConstantSource();
  source.start(start);
  return source;
}

function bufferSource(offline, amount, key) {
  const buffer = offline.createBuffer(1, 3 * RATE, RATE);
  // With an offset of one second, the step at two seconds is heard at one.
  buffer.getChannelData(0).fill(1, key === 'offset' ? 2 * RATE : 0);
  const source = new AudioBufferSourceNode(offline, { buffer });
  source.start(...Object.values({ when: 0, offset: 0, duration: 3, [key]: amount }));
  return source;
}

/** The value has reached its target after one second, and not long before. */
function automating(name) {
  return async amount => {
    const offline = new OfflineAudioContext(1, 2 * RATE, RATE);
    const source = constant(offline);
    source.offset.setValueAtTime(1, 0)[name](2, amount, 0);
    source.connect(offline.destination);
    const samples = (await offline.startRendering()).getChannelData(0);
    return !isNear(samples[0.9 * RATE], 2) && isNear(samples[1.1 * RATE], 2);
  };
}

export const units = {
  'BaseAudioContext.currentTime': async amount => {
    const offline = new OfflineAudioContext(1, 12_800, 12_800);
    await offline.startRendering();
    return isNear(offline.currentTime, amount);
  },
  'AudioBuffer.duration': amount => context().createBuffer(1, RATE, RATE).duration === amount,
  'AudioScheduledSourceNode.start': changesAtOneSecond(constant),
  'AudioScheduledSourceNode.stop': changesAtOneSecond((offline, amount) => {
    const source = constant(offline);
    source.stop(amount);
    return source;
  }),
  'AudioBufferSourceNode.start': changesAtOneSecond(bufferSource),
  ...forEach(
    'AudioParam.',
    'setValueAtTime setTargetAtTime linearRampToValueAtTime exponentialRampToValueAtTime',
    automating,
  ),
};
