import * as z from 'zod';
import { PersonSchema } from './model.schemas.js';

const good = `{
  "names": { "first": "Ada" }, "nickname": " ", "age": 36, "plan": "pro", "access": 3, "team": 7,
  "joined_at": "2024-05-01", "contacts": [{ "kind": "email", "address": "ada@example.com" }, { "kind": "pigeon" }]
}`;

const bad = `{
  "names": { "first": "" }, "nickname": null, "age": 151, "access": 8, "team": 8,
  "joined_at": "soon", "contacts": [{ "kind": "visit", "place": { "latitude": 91, "longitude": 0 } }]
}`;

// The team is looked up on the way in, so parsing is asynchronous.
const ada = await PersonSchema.parseAsync(JSON.parse(good));
console.log(ada);

// On the way out the team is its id again, and the hash stays behind.
ada.passwordHash = 'c2VjcmV0';
console.log(JSON.stringify(z.encode(PersonSchema, ada)));

const { error } = await PersonSchema.safeParseAsync(JSON.parse(bad));
if (error) console.log(z.prettifyError(error));
