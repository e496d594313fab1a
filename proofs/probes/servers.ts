import { once } from 'node:events';
import http from 'node:http';
import { forEach } from '../support/prove.js';

const HOUR = 3_600_000;

/** A request and its response, with no socket behind them. */
function exchange() {
  const request = Object.assign(new http.IncomingMessage(), { method: 'GET', connection: {} });
  return [request, new http.ServerResponse(request)];
}

/** How long the cookie of a `Set-Cookie` header lasts. The header's `Max-Age` is in seconds. */
function lifeOf(header) {
  const [age, end] = [/max-age=(\d+)/i, /expires=([^;]+)/i].map(pattern => pattern.exec(header)?.[1]);
  return age ? age * 1000 : Date.parse(end) - Date.now();
}

export const express = {
  versions: { express: () => import('express'), 'express-4': () => import('express-4') },
  example: () => `
    import express from 'express';
    /** @Seconds */ declare const life: number;
    express().get('/', (_, response) => { response.status(«42»).cookie('a', 'b', { maxAge: «life» }).sendStatus(204); });`,
  probes({ default: createApp }) {
    const app = createApp();
    const respond = () => {
      const [request, response] = exchange();
      Object.setPrototypeOf(request, app.request).res = response;
      return Object.setPrototypeOf(response, app.response);
    };
    return {
      limits: forEach('Response.', 'status sendStatus', name => code => respond()[name](code).end().statusCode),
      units: {
        'Response.cookie': () => [HOUR, lifeOf(respond().cookie('a', 'b', { maxAge: HOUR }).get('set-cookie'))],
      },
    };
  },
};

export const expressSession = {
  versions: { 'express-session': () => import('express-session') },
  example: () => `
    import session from 'express-session';
    /** @Seconds */ declare const life: number;
    session({ secret: '', cookie: { maxAge: «life» } });`,
  probes: ({ default: { Cookie } }) => ({
    units: {
      'CookieOptions.maxAge': () => [HOUR, lifeOf(new Cookie({ maxAge: HOUR }).serialize('a', 'b'))],
      'Cookie.maxAge': () => [HOUR, lifeOf(Object.assign(new Cookie(), { maxAge: HOUR }).serialize('a', 'b'))],
    },
  }),
};

export const cookie = {
  versions: {
    cookie: () => import('cookie'),
    'cookie-1': () => import('cookie-1'),
    'cookie-0': () => import('cookie-0'),
  },
  example: (_, version) =>
    version === 'cookie'
      ? `import { stringifySetCookie } from 'cookie';
        «stringifySetCookie({ name: 'a', value: 'b' })»; export const header = stringifySetCookie({ name: 'a', value: 'b', maxAge: «Date.now()» });`
      : `import * as cookie from 'cookie';
        «cookie.serialize('a', 'b')»; export const header = cookie.serialize('a', 'b', { maxAge: «Date.now()» });`,
  probes: module => ({
    receivers: { '': [module] },
    args: [['a', 'b', { maxAge: 5 }], [{ name: 'a', value: 'b' }]],
    units: forEach('', 'SerializeOptions.maxAge CookieSerializeOptions.maxAge', () => () => [
      5,
      lifeOf(
        module.serialize?.('a', 'b', { maxAge: 5 }) ?? module.stringifySetCookie({ name: 'a', value: 'b', maxAge: 5 }),
      ),
    ]),
  }),
};

export const cookies = {
  versions: { cookies: () => import('cookies') },
  example: () => `
    import type Cookies from 'cookies';
    /** @Seconds */ declare const life: number;
    (jar: Cookies) => jar.set('a', 'b', { maxAge: «life» });`,
  probes: ({ default: Cookies }) => ({
    units: {
      'SetOption.maxAge': () => [
        HOUR,
        lifeOf(new Cookies(...exchange()).set('a', 'b', { maxAge: HOUR }).response.getHeader('set-cookie')),
      ],
    },
  }),
};

export const fastifyCookie = {
  versions: { '@fastify/cookie': () => import('@fastify/cookie') },
  example: () => `
    import type { CookieSerializeOptions } from '@fastify/cookie';
    export const options: CookieSerializeOptions = { maxAge: «Date.now()» };`,
  probes: ({ default: { serialize } }) => ({
    units: { 'SerializeOptions.maxAge': () => [5, lifeOf(serialize('a', 'b', { maxAge: 5 }))] },
  }),
};

export const hono = {
  versions: {
    hono: async () => [await import('hono'), await import('hono/utils/cookie')],
    'hono-4': async () => [await import('hono-4'), await import('hono-4/utils/cookie')],
  },
  example: () => `
    import { Hono } from 'hono'; import { setCookie } from 'hono/cookie';
    new Hono().get('/', c => { «c.json({}, 401)»; c.status(200); setCookie(c, 'a', 'b', { maxAge: «Date.now()» }); return c.text('a'); });`,
  async probes([{ Hono }, { serialize }]) {
    let context;
    await new Hono().get('/', given => (context = given).text('a')).request('/');
    return {
      receivers: { Context: [context] },
      args: [['a', 401]],
      show: value => [value.res?.status, [...(value.res?.headers ?? [])]],
      units: { 'CookieOptions.maxAge': () => [5, lifeOf(serialize('a', 'b', { maxAge: 5 }))] },
    };
  },
};

export const boom = {
  versions: { '@hapi/boom': () => import('@hapi/boom') },
  example: () => `import Boom from '@hapi/boom'; «Boom.notFound()»; Boom.boomify(new Error()); throw Boom.forbidden();`,
  probes: module => ({ receivers: { '': [module] }, args: [[], ['a', { id: 1 }]] }),
};

export const ms = {
  versions: { ms: () => import('ms') },
  example: () => `
    import ms from 'ms'; import jwt from 'jsonwebtoken';
    jwt.sign({}, 'key', { expiresIn: «ms('1h')» }); jwt.sign({}, 'key', { expiresIn: ms(1000) as '1s' });`,
  probes: ({ default: parse }) => ({ units: { ms: () => [parse('1h'), HOUR] } }),
};

export const nodeCache = {
  versions: { 'node-cache': () => import('node-cache') },
  example: () => `
    import NodeCache from 'node-cache';
    const cache = new NodeCache({ stdTTL: «Date.now()» }); cache.set('a', 1, «Date.now()»); cache.set('a', Date.now(), 60);`,
  probes({ default: NodeCache }) {
    const lifeAfter = (store, options) => {
      const cache = new NodeCache({ checkperiod: 0, ...options });
      cache.set('a', 1);
      store(cache);
      return cache.getTtl('a') - Date.now();
    };
    return {
      units: {
        'Options.stdTTL': () => [3600, lifeAfter(String, { stdTTL: 3600 })],
        'NodeCache.set': () => [3600, lifeAfter(cache => cache.set('a', 1, 3600))],
        'NodeCache.ttl': () => [3600, lifeAfter(cache => cache.ttl('a', 3600))],
        'NodeCache.getTtl': () => [lifeAfter(String, { stdTTL: 1 }) + Date.now(), Date.now()],
      },
    };
  },
};

export const ws = {
  versions: { ws: () => import('ws') },
  example: () => `
    import { WebSocket } from 'ws';
    (socket: WebSocket) => { socket.close(«1006»); socket.close(«401»); socket.close(1011); socket.close(4001, 'bye'); };`,
  async probes({ WebSocket, WebSocketServer }) {
    const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
    await once(server, 'listening');
    const close = async (value, key) => {
      const socket = new WebSocket(`ws://127.0.0.1:${server.address().port}`);
      await once(socket, 'open');
      try {
        socket.close(...(key === '0' ? [value] : [1000, 'a'.repeat(value)]));
      } finally {
        socket.terminate();
      }
    };
    return { limits: { 'WebSocket.close': close }, close: () => server.close() };
  },
};

export const sharp = {
  versions: { sharp: () => import('sharp') },
  example: () => `
    import sharp from 'sharp';
    sharp('a.png').resize(«100 / 3»).resize(null, 10).jpeg({ quality: «0.8» }).png({ compressionLevel: «100» }).webp({ quality: 80 });
    sharp().toFormat('jpeg', { quality: «0.8» });`,
  probes({ default: create }) {
    const image = () => create({ create: { width: 100, height: 100, channels: 3, background: 'red' } });
    const options = (owner, method, list, rest) =>
      forEach(`${owner}.`, list, name => value => void image()[method]({ ...rest, [name]: value }));
    return {
      limits: {
        ...options('JpegOptions', 'jpeg', 'quality'),
        ...options('WebpOptions', 'webp', 'quality alphaQuality effort'),
        ...options('AvifOptions', 'avif', 'quality effort'),
        ...options('HeifOptions', 'heif', 'quality', { compression: 'av1' }),
        ...options('ExtendOptions', 'extend', 'top bottom left right'),
        'Sharp.toFormat': quality => void image().toFormat('png', { quality }),
        ...options('TiffOptions', 'tiff', 'quality'),
        ...options('PngOptions', 'png', 'quality compressionLevel effort'),
        ...options('GifOptions', 'gif', 'effort colors colours'),
        ...options('ResizeOptions', 'resize', 'width height'),
        ...options('Region', 'extract', 'left top width height', { left: 0, top: 0, width: 1, height: 1 }),
        'Sharp.resize': (value, key) => void image().resize(...[1, 1].with(key, value)),
        ...forEach('Sharp.', 'threshold blur gamma ensureAlpha', name => value => void image()[name](value)),
      },
      // A square that is turned by an eighth of a circle is as wide as its diagonal.
      units: {
        'Sharp.rotate': async () => {
          const { info } = await image().rotate(45).raw().toBuffer({ resolveWithObject: true });
          return [45, (Math.PI / 4) * (info.width / Math.hypot(100, 100))];
        },
      },
    };
  },
};

// What follows cannot be run without a server or an editor, so only its declarations are tried.

export const redis = {
  versions: {
    ioredis: () => undefined,
    'ioredis-5': () => undefined,
    '@redis/client': () => undefined,
  },
  example: name =>
    name === 'ioredis'
      ? `import type { Redis } from 'ioredis';
        (redis: Redis) => [redis.expireat('a', «Date.now()»), redis.set('a', 1, 'EX', «Date.now()»), redis.set('a', 1, 'PXAT', Date.now())];`
      : `import type { RedisClientType } from '@redis/client';
        (redis: RedisClientType) => [redis.set('a', 1, { EXAT: «Date.now()» }), redis.set('a', 1, { PXAT: Date.now() }),
          redis.expireAt('a', «Date.now()»), redis.pExpireAt('a', Date.now()), redis.incrBy('a', Date.now()),
          redis.set('a', 1, { expiration: { type: 'EXAT', value: «Date.now()» } }), redis.getEx('a', { type: 'EXAT', value: «Date.now()» }),
          redis.set('a', 1, { expiration: { type: 'PXAT', value: Date.now() } })];`,
  probes: () => ({}),
};

export const vscode = {
  versions: { '@types/vscode': () => undefined },
  example: () => `
    import * as vscode from 'vscode';
    «new vscode.Position(«-1», 0).translate(1)»; «vscode.Uri.file('a').with({})»; new vscode.Color(«255», 0, 0, 1);
    new vscode.Range(0, 0, Infinity, Infinity);`,
  probes: () => ({}),
};

export const stripe = {
  versions: { stripe: () => undefined, 'stripe-17': () => undefined },
  example: () => `
    import type Stripe from 'stripe';
    (client: Stripe, plan: Stripe.Subscription) => [
      new Date(«plan.start_date»), new Date(plan.created * 1000), client.subscriptions.update('a', { trial_end: «Date.now()» })];`,
  probes: () => ({}),
};

export const chrome = {
  versions: { '@types/chrome': () => undefined },
  example: () => `
    /// <reference types="chrome" />
    chrome.cookies.set({ url: '', expirationDate: «Date.now() + 1000» }); chrome.alarms.create({ when: Date.now() + 1000 });`,
  probes: () => ({}),
};
