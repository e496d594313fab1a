import { forEach, isNear, property, truncating, using } from '../../catalog/proof/probe.js';

/** The connection is never given a description, so it gathers no candidates and opens no socket. */
function onConnection(use) {
  return value => {
    const connection = new RTCPeerConnection();
    try {
      return use(connection, value);
    } finally {
      connection.close();
    }
  };
}

/** One second of silence, as a WAV file. */
function silence() {
  const sizes = (...values) => Uint32Array.from(values);
  // PCM in one channel, 8000 samples and bytes a second, one byte and eight bits a sample.
  const format = sizes(16, 0x10001, 8000, 8000, 0x80001);
  return new Blob(['RIFF', sizes(8036), 'WAVEfmt ', format, 'data', sizes(8000), new Uint8Array(8000)]);
}

async function loaded() {
  const audio = new Audio(URL.createObjectURL(silence()));
  await new Promise((oncanplaythrough, onerror) => Object.assign(audio, { oncanplaythrough, onerror }));
  return audio;
}

/** Whether a seek to half of the amount stops short of the end of one second. */
async function seeksWithin(amount) {
  const audio = await loaded();
  await new Promise(onseeked => Object.assign(audio, { onseeked, currentTime: amount / 2 }));
  return isNear(audio.currentTime, audio.duration / 2);
}

export const units = {
  'HTMLMediaElement.currentTime': seeksWithin,
  'HTMLMediaElement.duration': async amount => isNear((await loaded()).duration, amount),
};

export const limits = {
  'HTMLMediaElement.volume': property(() => new Audio(), 'volume'),
  ...forEach('VTTCue.', 'size position', name => property(() => new VTTCue(0, 1, 'text'), name)),
  ...forEach('SpeechSynthesisUtterance.', 'volume rate pitch', name =>
    property(() => new SpeechSynthesisUtterance(), name),
  ),
  'MediaPositionState.duration': using(duration => navigator.mediaSession.setPositionState({ duration })),
  ...forEach('RTCDataChannelInit.', 'maxPacketLifeTime maxRetransmits', name =>
    onConnection((connection, value) => connection.createDataChannel('data', { [name]: value })[name]),
  ),
  'RTCRtpEncodingParameters.scaleResolutionDownBy': onConnection(
    (connection, scaleResolutionDownBy) =>
      void connection.addTransceiver('video', { sendEncodings: [{ scaleResolutionDownBy }] }),
  ),
  'RTCRtpReceiver.jitterBufferTarget': truncating(
    onConnection((connection, value) =>
      property(() => connection.addTransceiver('audio').receiver, 'jitterBufferTarget')(value),
    ),
  ),
};
