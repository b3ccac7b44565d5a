import { configError } from './json-file.js';
import { type Config, isRecord, keyOf, type Settings } from './settings.js';

/** One source of settings, and the key under which it stands in the file. */
interface Layer {
  key: string;
  settings: Settings;
}

export interface ResolvedSettings extends Settings {
  /** The full key of the setting in force, for error messages. */
  keyOf(setting: keyof Settings, member?: string): string;
}

/** The profile and those that it extends, the furthest first. It stops short of those that are already `sound`. */
function lineageOf(
  { profiles = {} }: Config,
  name: string,
  askedBy: string,
  path: string,
  sound = new Set<string>(),
): Layer[] {
  const layers = new Map<string, Layer>();
  let key = askedBy;
  for (let next: string | undefined = name; next !== undefined && !sound.has(next); ) {
    if (layers.has(next)) {
      throw configError(path, `${key}: expected no cycle, found ${[...layers.keys(), next].join(' extends ')}`);
    }
    if (!Object.hasOwn(profiles, next)) {
      const known = Object.keys(profiles).join(', ') || '(the file has none)';
      throw configError(path, `${key}: expected one of the profiles ${known}, found ${JSON.stringify(next)}`);
    }
    const settings: Settings & { extends?: string } = profiles[next] as Settings;
    layers.set(next, { key: keyOf('profiles', next), settings });
    key = keyOf(keyOf('profiles', next), 'extends');
    next = settings.extends;
  }
  for (const checked of layers.keys()) sound.add(checked);
  return [...layers.values()].reverse();
}

/** Each layer overrides those before it. Plugins, their options and limits are merged by name. */
function overlay(layers: readonly Layer[]): Settings {
  const merged: Settings = {};
  const limits: Settings['limits'] = {};
  const plugins = new Map<string, boolean | Map<string, unknown>>();
  for (const { settings } of layers) {
    Object.assign(merged, settings);
    Object.assign(limits, settings.limits);
    for (const [name, value] of Object.entries(settings.plugins ?? {})) {
      const inherited = plugins.get(name);
      const options = inherited instanceof Map ? inherited : undefined;
      if (isRecord(value)) {
        const changed = options ?? new Map<string, unknown>();
        for (const [option, given] of Object.entries(value)) changed.set(option, given);
        plugins.set(name, changed);
      } else plugins.set(name, value && (options ?? true));
    }
  }
  const listed = [...plugins].map(([name, value]) => [name, value instanceof Map ? Object.fromEntries(value) : value]);
  return { ...merged, plugins: Object.fromEntries(listed), limits };
}

/** The settings in force under the profile that the argument, the environment or the file names, in that order. */
export function resolveSettings(config: Config, path: string, profile: string | undefined): ResolvedSettings {
  // A broken profile is reported in every environment, not only on the day that it is first used.
  const sound = new Set<string>();
  for (const name of Object.keys(config.profiles ?? {})) lineageOf(config, name, 'profiles', path, sound);
  const choices: [askedBy: string, name: string | undefined][] = [
    ['the profile asked for', profile],
    ['FILESNIFF_PROFILE', process.env.FILESNIFF_PROFILE || undefined],
    ['defaultProfile', config.defaultProfile],
  ];
  if (config.defaultProfile !== undefined) lineageOf(config, config.defaultProfile, 'defaultProfile', path);
  const [askedBy = '', name] = choices.find((choice) => choice[1] !== undefined) ?? [];
  const layers = [{ key: '', settings: config }, ...(name === undefined ? [] : lineageOf(config, name, askedBy, path))];
  return {
    ...overlay(layers),
    keyOf(setting, member) {
      const sets = ({ settings }: Layer): boolean =>
        settings[setting] !== undefined && (member === undefined || Object.hasOwn(Object(settings[setting]), member));
      const key = keyOf(layers.findLast(sets)?.key ?? '', setting);
      return member === undefined ? key : keyOf(key, member);
    },
  };
}
