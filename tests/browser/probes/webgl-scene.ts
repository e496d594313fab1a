// A context of each WebGL version with every extension on, and enough bound for a valid call to succeed.

const SHADERS = {
  1: ['void main() { gl_Position = vec4(0); }', 'void main() { gl_FragColor = vec4(0); }'],
  2: [
    '#version 300 es\nuniform Block { vec4 position; }; void main() { gl_Position = position; }',
    '#version 300 es\nout lowp vec4 color; void main() { color = vec4(0); }',
  ],
};

function useProgram(gl, sources) {
  const program = gl.createProgram();
  [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].forEach((type, index) => {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, sources[index]);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  });

  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program));
  gl.useProgram(program);
  return program;
}

/** The location of an array of two of the type that a setter such as `uniformMatrix2x3fv` fills. */
export function uniformFor({ gl, version }, setter) {
  const [, matrix, shape, scalar] = /^uniform(Matrix)?([\dx]+)(f|i|ui)v$/.exec(setter);
  const vector =
    shape === '1' ? { f: 'float', i: 'int', ui: 'uint' }[scalar] : `${{ f: '', i: 'i', ui: 'u' }[scalar]}vec${shape}`;
  const header = version === 2 ? '#version 300 es\n' : '';
  const first = `u[1]${matrix ? '[0][0]' : shape === '1' ? '' : '[0]'}`;
  const program = useProgram(gl, [
    `${header}uniform ${matrix ? `mat${shape}` : vector} u[2]; void main() { gl_Position = vec4(float(${first})); }`,
    `${header}void main() {}`,
  ]);
  return gl.getUniformLocation(program, 'u');
}

export function samplerFor({ gl }) {
  const program = useProgram(gl, [
    SHADERS[1][0],
    'uniform sampler2D u; void main() { gl_FragColor = texture2D(u, vec2(0)); }',
  ]);
  return gl.getUniformLocation(program, 'u');
}

function bindBuffer(gl, target) {
  const buffer = gl.createBuffer();
  gl.bindBuffer(target, buffer);
  gl.bufferData(target, 256, gl.STATIC_DRAW);
  return buffer;
}

export function bindTextures({ gl, version }) {
  const targets = [gl.TEXTURE_CUBE_MAP, ...(version === 2 ? [gl.TEXTURE_3D, gl.TEXTURE_2D_ARRAY] : []), gl.TEXTURE_2D];
  const textures = targets.map(target => {
    const texture = gl.createTexture();
    gl.bindTexture(target, texture);
    return texture;
  });
  return { texture: textures.at(-1), cube: textures[0], layers: textures[1] };
}

export function bindFramebuffer(gl) {
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
}

export function createScene(version) {
  const gl = new OffscreenCanvas(4, 4).getContext(version === 1 ? 'webgl' : 'webgl2', {
    stencil: true,
    antialias: false,
  });
  const extensions = gl.getSupportedExtensions().map(name => gl.getExtension(name));
  const scene = { gl, version, extensions, program: useProgram(gl, SHADERS[version]) };
  bindBuffer(gl, gl.ARRAY_BUFFER);
  bindBuffer(gl, gl.ELEMENT_ARRAY_BUFFER);
  if (version === 2) gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, bindBuffer(gl, gl.UNIFORM_BUFFER));
  gl.bindRenderbuffer(gl.RENDERBUFFER, gl.createRenderbuffer());
  const textures = bindTextures(scene);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  return { ...scene, ...textures, compressed: gl.getParameter(gl.COMPRESSED_TEXTURE_FORMATS) };
}

export function valuesOfConstants({ gl, extensions }) {
  return [gl, ...extensions].flatMap(owner =>
    Object.keys(Object.getPrototypeOf(owner)).flatMap(name => (/^[A-Z]/.test(name) ? owner[name] : [])),
  );
}
