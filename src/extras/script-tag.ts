import '../generated/extras.js';
import { registerExtras } from './register.js';

// jsdom's own window has no such method.
const [load] = (performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[];

// After the page's other scripts, which may define an element of the same name, but before those that wait for them.
if (
  document.readyState === 'loading' ||
  (document.readyState === 'interactive' && load?.domContentLoadedEventStart === 0)
)
  addEventListener('DOMContentLoaded', registerExtras, true);
else registerExtras();
