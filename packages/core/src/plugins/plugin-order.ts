import { type Plugin, pluginError } from './plugin.js';

/**
 * Orders `added` among `installed`, which keep their own order. Each plugin stands as early as its constraints
 * allow, and added ones ahead of installed ones.
 */
export function orderPlugins(added: readonly Plugin[], installed: readonly Plugin[]): Plugin[] {
  const all = [...added, ...installed];
  const mustPrecede = (first: Plugin, second: Plugin): boolean =>
    first !== second &&
    (first.before.includes(second.id) ||
      second.after.includes(first.id) ||
      first === installed[installed.indexOf(second) - 1]);

  const ordered: Plugin[] = [];
  const waiting = new Set(all);
  const blockerOf = (plugin: Plugin): Plugin | undefined => [...waiting].find((other) => mustPrecede(other, plugin));
  while (waiting.size > 0) {
    const next = [...waiting].find((plugin) => !blockerOf(plugin));
    if (!next) throw cycleError([...waiting][0] as Plugin, blockerOf);
    ordered.push(next);
    waiting.delete(next);
  }
  return ordered;
}

function cycleError(start: Plugin, blockerOf: (plugin: Plugin) => Plugin | undefined): Error {
  const trail: Plugin[] = [];
  let plugin = start;
  while (!trail.includes(plugin)) {
    trail.push(plugin);
    plugin = blockerOf(plugin) as Plugin;
  }
  const ids = trail.slice(trail.indexOf(plugin)).map(({ id }) => id);
  const cycle = [...ids, plugin.id].map((id) => `"${id}"`).join(' after ');
  return pluginError(ids, `The plugins cannot be ordered, as their constraints form a cycle: ${cycle}`);
}
