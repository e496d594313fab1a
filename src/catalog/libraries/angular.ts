import type { AnnotationEntry } from '../entry.js';
import { results } from './members.js';

// `HttpContext.set` changes the context itself, and `keys` is called to make lazy headers load.
export const entries: readonly AnnotationEntry[] = [
  ...results('@angular/common', {
    HttpParams: 'append appendAll set delete has get getAll',
    HttpHeaders: 'append set delete has get getAll',
    'HttpRequest HttpResponse HttpHeaderResponse': 'clone',
  }),
  ...results(
    '@angular/common',
    {
      HttpClient: 'request delete get head jsonp options patch post put',
    },
    'nothing is sent until something subscribes',
  ),
];
