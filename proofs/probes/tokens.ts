import { forEach } from '../support/prove.js';

const SECRET = 'a secret that is long enough for HS256';
const HOUR = 3_600_000;

async function accepts(verify) {
  try {
    await verify();
    return true;
  } catch {
    return false;
  }
}

/** Where a test on a number changes its answer, to within a thousandth. */
async function turningPoint(test) {
  let [low, high] = [1, 1e15];
  const atLow = await test(low);
  while (high / low > 1.001) {
    const middle = Math.sqrt(low * high);
    if ((await test(middle)) === atLow) low = middle;
    else high = middle;
  }
  return low;
}

/** The number at which a claim starts or stops to hold stands for now, and an age or a tolerance for the hour that has passed. */
function claimUnits(verify, [payload, options], maxAge) {
  const hourAgo = () => (Date.now() - HOUR) / 1000;
  const point = async (setUp, quantity) => [
    await turningPoint(value => accepts(() => verify(...setUp(value)))),
    quantity,
  ];
  return {
    ...forEach(payload, 'exp nbf', claim => () => point(value => [{ [claim]: value }], Date.now())),
    [`${payload}iat`]: () =>
      point(iat => [{ iat: Math.min(iat, hourAgo() + 3590) }, { [maxAge]: '1h' }], Date.now() - HOUR),
    [`${options}clockTolerance`]: () => point(clockTolerance => [{ exp: hourAgo() }, { clockTolerance }], HOUR),
    [options + maxAge]: () => point(age => [{ iat: hourAgo() }, { [maxAge]: age }], HOUR),
    [`${options}clockTimestamp`]: () =>
      point(clockTimestamp => [{ exp: hourAgo() }, { clockTimestamp }], Date.now() - HOUR),
  };
}

export const jsonwebtoken = {
  versions: { jsonwebtoken: () => import('jsonwebtoken') },
  example: () => `
    import jwt, { type JwtPayload } from 'jsonwebtoken';
    declare const claims: JwtPayload;
    jwt.sign({ exp: «Date.now() + 1000» }, 'key'); jwt.sign({ exp: Date.now() / 1000 }, 'key');
    jwt.sign({}, 'key', { expiresIn: «Date.now()» }); new Date(«claims.exp»!);`,
  probes({ default: jwt }) {
    const verify = (payload, options) => jwt.verify(jwt.sign(payload, SECRET), SECRET, options);
    const units = claimUnits(verify, ['JwtPayload.', 'VerifyOptions.'], 'maxAge');
    const span = (option, value) => {
      const { exp, nbf, iat } = jwt.decode(jwt.sign({}, SECRET, { [option]: value }));
      return (exp ?? nbf) - iat;
    };
    return {
      units: {
        ...units,
        sign: key => units[key.replace('payload', 'JwtPayload')](),
        ...forEach('SignOptions.', 'expiresIn notBefore', option => () => [
          5,
          (span(option, 5) / span(option, '1h')) * HOUR,
        ]),
      },
    };
  },
};

export const jose = {
  versions: { jose: () => import('jose') },
  example: () => `
    import { decodeJwt, SignJWT } from 'jose';
    new SignJWT({ exp: «Date.now()» }).setExpirationTime(«Date.now() + 1000»).setIssuedAt(); new Date(«decodeJwt('').exp»!);`,
  probes({ SignJWT, UnsecuredJWT, decodeJwt }) {
    const verify = (payload, options) => UnsecuredJWT.decode(new UnsecuredJWT(payload).encode(), options);
    const stored = async (method, value) => {
      const token = new SignJWT()[method](value).setProtectedHeader({ alg: 'HS256' });
      return Object.values(decodeJwt(await token.sign(Buffer.from(SECRET))))[0];
    };
    return {
      units: {
        ...claimUnits(verify, ['JWTPayload.', 'JWTClaimVerificationOptions.'], 'maxTokenAge'),
        ...forEach('SignJWT.', 'setExpirationTime setNotBefore setIssuedAt', method => async () => [
          5,
          ((await stored(method, 5)) / (await stored(method, new Date(HOUR)))) * HOUR,
        ]),
      },
    };
  },
};

export const jwtDecode = {
  versions: { 'jwt-decode': () => import('jwt-decode') },
  example: () =>
    `import { jwtDecode } from 'jwt-decode'; const { exp } = jwtDecode(''); new Date(«exp»!); new Date(exp! * 1000);`,
  async probes(module) {
    const { UnsecuredJWT } = await import('jose');
    const date = new Date(HOUR);
    const token = new UnsecuredJWT().setExpirationTime(date).setNotBefore(date).setIssuedAt(date).encode();
    return { units: forEach('JwtPayload.', 'exp nbf iat', claim => () => [module.jwtDecode(token)[claim], HOUR]) };
  },
};

export const bcrypt = {
  versions: { bcrypt: () => import('bcrypt'), bcryptjs: () => import('bcryptjs') },
  example: name => `
    import bcrypt from '${name}';
    bcrypt.genSaltSync(«100»); await bcrypt.hash('a', «1000»); await bcrypt.hash('a', 1); await bcrypt.compare('a', 'b');`,
  probes: ({ default: module }) => ({
    limits: forEach(
      '',
      'genSalt genSaltSync',
      name => async rounds => Number((await module[name](rounds)).split('$')[2]),
    ),
  }),
};
