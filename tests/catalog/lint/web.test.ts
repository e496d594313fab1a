import { checkVerdicts, WEB } from './verdicts.js';

checkVerdicts(WEB, {
  nodes: `
    declare const node: Node, range: Range, table: HTMLTableElement, wheel: WheelEvent;
    void (node.nodeType === 13); // int-def
    void (node.compareDocumentPosition(node) === Node.TEXT_NODE); // int-def
    void (node.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING);
    void [node.compareDocumentPosition(node) === 0, node.compareDocumentPosition(node) === 20];
    switch (node.nodeType) {
      case Node.ELEMENT_NODE:
      case 3:
      case NodeFilter.SHOW_COMMENT: // int-def
    }
    void document.createNodeIterator(node, NodeFilter.FILTER_ACCEPT); // int-def
    void [document.createTreeWalker(node, 129), document.createTreeWalker(node, 0xffffffff), document.createTreeWalker(node, -1)];
    void range.compareBoundaryPoints(Node.ELEMENT_NODE, range); // int-def
    range.setStart(node, -1); // int-range
    table.insertRow(-1);
    table.deleteRow(-2); // int-range
    void (wheel.deltaMode === Event.AT_TARGET); // int-def
    node.cloneNode(true); // check-result
    document.body.getBoundingClientRect();
  `,
  'media and animation': `
    declare const video: HTMLVideoElement, speech: SpeechSynthesisUtterance;
    void (video.readyState === HTMLMediaElement.NETWORK_IDLE); // int-def
    void [video.readyState === video.HAVE_METADATA, video.readyState >= 2];
    video.currentTime -= 10;
    video.playbackRate = -1;
    video.volume = speech.rate;
    speech.volume = 50; // float-range
    video.animate([], { duration: 100, iterations: -1 }); // float-range
    const frames: Keyframe[] = [{ offset: 50 }]; // float-range
    video.animate([{ offset: null }], { duration: 'auto', iterations: Infinity, delay: -100 });
    void new IntersectionObserver(() => {}, { threshold: [0, 50] }); // float-range
    setInterval(() => {}, 2 ** 31); // float-range
    self.setTimeout(() => {}, 0);
  `,
  network: `
    declare const socket: WebSocket, request: XMLHttpRequest;
    void Response.redirect('/', 200); // int-def
    void Response.json({}, { status: 99 }); // int-range
    Response.redirect('/'); // check-result
    void (socket.readyState === XMLHttpRequest.OPENED); // int-def
    void [socket.readyState === socket.OPEN, request.readyState === request.DONE, request.status === 0];
    socket.close(1000, 'a'.repeat(123));
    socket.close(3000, '${'a'.repeat(124)}'); // size
    socket.close();
    indexedDB.open('notes', 0); // int-range
  `,
  'Web Crypto': `
    declare const key: CryptoKey, data: ArrayBuffer;
    const aes: AesKeyGenParams = { name: 'AES-GCM', length: 512 }; // int-def
    void crypto.subtle.generateKey({ name: 'AES-GCM', length: 256 }, true, ['encrypt']);
    void crypto.subtle.generateKey({ name: 'HMAC', hash: 'SHA-256', length: 512 }, true, ['sign']);
    void crypto.subtle.deriveKey('PBKDF2', key, { name: 'HMAC', hash: 'SHA-256', length: 512 }, true, ['sign']);
    void crypto.subtle.encrypt({ name: 'AES-GCM', iv: data, tagLength: 16 }, key, data); // int-def
    void crypto.subtle.deriveBits({ name: 'PBKDF2', hash: 'SHA-1', salt: data, iterations: 0 }, key, 8); // int-range
    crypto.getRandomValues(new Uint8Array(100_000)); // size
    await crypto.subtle.verify('HMAC', key, data, data); // check-result
  `,
  WebGPU: `
    declare const device: GPUDevice, buffer: GPUBuffer;
    device.createBindGroupLayout({ entries: [{ binding: 0, visibility: 8 }] }); // int-def
    device.createBindGroupLayout({ entries: [{ binding: 0, visibility: 1 | 2 }] });
    device.createTexture({ size: [1, 1], format: 'r8unorm', usage: 0x14, sampleCount: 8 }); // int-def
    void buffer.mapAsync(3); // int-def
  `,
  units: `
    declare const clip: HTMLAudioElement, audio: AudioContext, gain: GainNode, place: GeolocationCoordinates;
    declare const context: CanvasRenderingContext2D, event: Event;
    setTimeout(() => {}, clip.duration); // unit
    setTimeout(() => {}, clip.duration * 1000);
    clip.currentTime = event.timeStamp; // unit
    clip.currentTime = -1;
    gain.gain.setValueAtTime(1, performance.now()); // unit
    gain.gain.setValueAtTime(1, audio.currentTime + 1);
    void Math.cos(place.latitude); // unit
    void Math.cos((place.latitude * Math.PI) / 180);
    context.rotate(45); // unit
    void new DOMMatrix().rotate(Math.atan2(1, 1)); // unit
  `,
  Canvas: `
    declare const context: OffscreenCanvasRenderingContext2D, path: Path2D, gradient: CanvasGradient;
    context.shadowBlur = -2; // float-range
    context.setLineDash([4, -2]); // float-range
    context.setLineDash([]);
    path.ellipse(0, 0, 5, -5, 0, 0, 1); // float-range
    path.roundRect(0, 0, -9, -9, -1); // float-range
    path.roundRect(0, 0, 9, 9, []); // size
    path.roundRect(0, 0, 9, 9, [{ x: 1, y: 2 }, 3]);
    gradient.addColorStop(50, 'red'); // float-range
    for (let stop = 0; stop <= 4; stop++) gradient.addColorStop(stop / 4, 'red');
    void new ImageData(0, 10); // int-range
    void new ImageData(new Uint8ClampedArray(6), 1); // size
    void context.getImageData(9, 9, -9, -9);
    context.getTransform().translate(1, 1); // check-result
    context.getTransform().translateSelf(1, 1);
    context.translate(1, 1);
  `,
  WebGL: `
    declare const gl: WebGLRenderingContext, gl2: WebGL2RenderingContext, either: typeof gl | typeof gl2;
    declare const image: ImageBitmap, shader: WebGLShader, at: WebGLUniformLocation, unit: number;
    declare const minMax: EXT_blend_minmax, half: OES_texture_half_float, depth: WEBGL_depth_texture, srgb: EXT_sRGB;
    declare const anisotropy: EXT_texture_filter_anisotropic, buffers: WEBGL_draw_buffers;
    gl.activeTexture(1); // int-def
    gl.activeTexture(gl.TEXTURE_2D); // int-def
    gl.activeTexture(gl.TEXTURE0 + 40);
    gl.activeTexture(gl.TEXTURE0 + unit);
    for (let i = 0; i < 8; i++) gl.activeTexture(gl.TEXTURE0 + i);
    for (let i = 0; i < 6; i++) gl.texImage2D(gl.TEXTURE_CUBE_MAP_POSITIVE_X + i, 0, gl.RGBA, gl.RGBA, gl.FLOAT, image);
    gl.texImage2D(gl.TEXTURE_CUBE_MAP, 0, gl.RGBA, gl.RGBA, gl.FLOAT, image); // int-def
    gl2.texImage2D(gl.TEXTURE_2D, 0, gl2.RGBA8, gl2.RGBA8, gl.FLOAT, image); // int-def
    gl.texImage2D(gl.TEXTURE_2D, 0, srgb.SRGB_EXT, 1, 1, 0, srgb.SRGB_ALPHA_EXT, half.HALF_FLOAT_OES, null);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_STENCIL, 1, 1, 0, gl.DEPTH_STENCIL, depth.UNSIGNED_INT_24_8_WEBGL, null);
    gl.texParameterf(gl.TEXTURE_2D, anisotropy.TEXTURE_MAX_ANISOTROPY_EXT, 4);
    gl.texParameteri(gl.TEXTURE_2D, gl.LINEAR, gl.TEXTURE_MIN_FILTER); // int-def
    gl.blendEquation(minMax.MIN_EXT);
    gl.blendFunc(gl.SRC_ALPHA, gl.FUNC_ADD); // int-def
    gl.blendFunc(1, 0);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, buffers.COLOR_ATTACHMENT1_WEBGL, gl.TEXTURE_2D, null, 0);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + 1, gl.TEXTURE_2D, null, 0);
    gl2.drawBuffers([gl.NONE, gl.COLOR_BUFFER_BIT]); // int-def
    gl.drawElements(gl.TRIANGLES, 3, gl.FLOAT, 0); // int-def
    either.enable(gl.DEPTH_BUFFER_BIT); // int-def
    either.uniform3fv(at, [1, 2, 3]);
    gl2.enable(0x3000);
    gl.vertexAttribPointer(0, 12, gl.FLOAT, false, 0, 0); // int-range
    gl2.uniformMatrix4fv(at, false, new Float32Array(9)); // size
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
    void gl.getShaderParameter(shader, gl.LINK_STATUS); // int-def
    void [gl.getParameter(buffers.MAX_DRAW_BUFFERS_WEBGL), gl.getParameter(anisotropy.MAX_TEXTURE_MAX_ANISOTROPY_EXT)];
    void gl.getParameter(gl.TEXTURE_2D); // int-def
    void (gl.getError() === gl.FRAMEBUFFER_COMPLETE); // int-def
    void [gl.getError() !== 0, gl.checkFramebufferStatus(gl.FRAMEBUFFER) !== gl.FRAMEBUFFER_COMPLETE];
  `,
  'Web Audio': `
    declare const audio: AudioContext, source: AudioBufferSourceNode, analyser: AnalyserNode;
    void new AnalyserNode(audio, { fftSize: 100 }); // int-def
    analyser.fftSize *= 2;
    void [new Uint8Array(analyser.fftSize), audio.createBuffer(2, analyser.fftSize, audio.sampleRate)];
    void audio.createBuffer(1, 1, 44.1); // float-range
    void audio.createBuffer(2, 44100 * 0.5, 44100);
    void audio.createDelay(500); // float-range
    void audio.createScriptProcessor(0, 0, 1);
    void new StereoPannerNode(audio, { pan: 100 }); // float-range
    source.start(-1); // float-range
    source.detune.exponentialRampToValueAtTime(-1200, 1);
  `,
  'Web Workers': `
    /** @WorkerThread */
    function parse(text: string) {
      localStorage.setItem('text', text); // thread
      void new DOMParser(); // thread
      void navigator.clipboard; // thread
      void [new OffscreenCanvas(1, 1), navigator.userAgent, location.href, typeof window];
    }
    function show() {
      alert(document.title);
    }
  `,
  Lit: `
    import { html, LitElement, type PropertyValues, ReactiveElement } from 'lit';
    class Card extends LitElement {
      override update(changed: PropertyValues) {} // call-super
      override attributeChangedCallback() {} // call-super
      override createRenderRoot() { return this; }
      override shouldUpdate() { return true; }
      override willUpdate() {}
      override updated() {}
      override render() {
        html\`<p></p>\`; // check-result
      }
    }
    class Plain extends ReactiveElement {
      override connectedCallback() {} // call-super
      override async scheduleUpdate() {
        await Promise.resolve();
        super.scheduleUpdate();
      }
    }
    class Direct extends ReactiveElement {
      override scheduleUpdate() {
        this.performUpdate();
      }
    }
  `,
});
