import type { AnnotationEntry } from '../entry.js';
import { quietResults } from './members.js';

// `HttpContext.set` changes the context itself, and `keys` is called to make lazy headers load.
export const entries: readonly AnnotationEntry[] = [
  ...quietResults('@angular/common', {
    HttpParams: 'append appendAll set delete has get getAll',
    HttpHeaders: 'append set delete has get getAll',
    'HttpRequest HttpResponse HttpHeaderResponse': 'clone',
  }),
  ...quietResults(
    '@angular/common',
    {
      HttpClient: 'request delete get head jsonp options patch post put',
    },
    'nothing is sent until something subscribes',
  ),
];
