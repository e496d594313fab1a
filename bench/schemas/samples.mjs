const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const category = (index, depth) => ({
  name: `category ${index}`,
  counts: { new: index % 1000, used: depth },
  children: times(depth, child => category(index + child, depth - 1)),
});

/** For each type, what it exercises, a valid document, and an edit that both schemas must refuse. */
export const SAMPLES = {
  Order: {
    about: 'ranges, sizes, typedefs, a union',
    make: index => ({
      id: `order-${index}`,
      status: index % 3,
      handling: index % 8,
      note: index % 2 ? null : 'Leave at the door',
      payment: index % 2 ? { kind: 'card', last4: '4242' } : { kind: 'invoice', days: 30 },
      lines: times(1 + (index % 5), line => ({ sku: 'AB-12345', quantity: 1 + line, cents: 499, discount: 0.1 })),
    }),
    spoil: { handling: 8 },
  },
  Category: { about: 'recursion, records', make: index => category(index, 2), spoil: { counts: { new: -1 } } },
  Account: {
    about: 'renamed keys, default, adapter',
    make: index => ({ user_name: `user${index}`, bio: index % 2 ? ' ' : 'Hello', created_at: '2024-05-01T12:00:00Z' }),
    spoil: { pageSize: 0 },
  },
  Profile: {
    about: 'nested paths',
    make: index => ({ person: { names: { first: 'Ada', last: `L${index}` }, age: index % 100 }, active: true }),
    spoil: { person: {} },
  },
};

export const documentsOf = name => JSON.parse(JSON.stringify(times(200, SAMPLES[name].make)));
