import type { CatalogEntry } from '../entry.js';
import { lazyResults, quietResults } from './members.js';

// `HttpContext.set` changes the context itself, and `keys` is called to make lazy headers load.
export const entries: readonly CatalogEntry[] = [
  ...quietResults('@angular/common', {
    HttpParams: 'append appendAll set delete has get getAll',
    HttpHeaders: 'append set delete has get getAll',
    'HttpRequest HttpResponse HttpHeaderResponse': 'clone',
  }),
  ...lazyResults(
    '@angular/common',
    'request',
    {
      HttpClient: 'request delete get head jsonp options patch post put',
    },
    'nothing is sent until something subscribes',
  ),
];
