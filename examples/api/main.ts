import { prettifyError } from 'zod';
import { PersonSchema } from './model.schemas.js';

const good = `{
  "names": { "first": "Ada" }, "nickname": " ", "age": 36, "plan": "pro", "access": 3,
  "joined_at": "2024-05-01", "contacts": [{ "kind": "email", "address": "ada@example.com" }]
}`;

const bad = `{
  "names": { "first": "" }, "nickname": null, "age": 151, "access": 8,
  "joined_at": "soon", "contacts": [{ "kind": "visit", "place": { "latitude": 91, "longitude": 0 } }]
}`;

for (const json of [good, bad]) {
  const result = PersonSchema.safeParse(JSON.parse(json));
  console.log(result.success ? result.data : prettifyError(result.error));
}
