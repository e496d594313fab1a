// The types of model.ts as a Zod user would write them, with Zod's own checks and messages.
import * as z from 'zod';

const Line = z.object({
  sku: z.string().length(8),
  quantity: z.int().min(1).max(999),
  cents: z.int().min(0),
  discount: z.number().min(0).max(1).optional(),
});

export const Order = z.object({
  id: z.string().min(1).max(40),
  status: z.literal([0, 1, 2]),
  handling: z.int().refine(value => (value & ~7) === 0),
  note: z.string().nullable(),
  payment: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('card'), last4: z.string().length(4) }),
    z.object({ kind: z.literal('invoice'), days: z.int().min(1).max(90) }),
  ]),
  lines: z.array(Line).min(1).max(100),
});

export const Category = z.object({
  name: z.string().min(1),
  counts: z.record(z.string(), z.int().min(0).max(1000)),
  get children() {
    return z.array(Category);
  },
});

export const Account = z
  .object({
    user_name: z.string().min(1),
    bio: z.preprocess(raw => (typeof raw === 'string' && raw.trim() === '' ? null : raw), z.string().nullable()),
    pageSize: z.preprocess(raw => raw ?? 20, z.int().min(1).max(100)),
    created_at: z.string().transform(raw => new Date(raw)),
  })
  .transform(wire => ({ name: wire.user_name, bio: wire.bio, pageSize: wire.pageSize, created: wire.created_at }));

export const Profile = z
  .object({
    person: z.object({ names: z.object({ first: z.string().min(1), last: z.string() }), age: z.int().min(0).max(150) }),
    active: z.boolean(),
  })
  .transform(({ person, active }) => ({ first: person.names.first, last: person.names.last, age: person.age, active }));
