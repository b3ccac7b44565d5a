import { messageOf } from '../errors.js';
import { type Plugin, pluginError } from './plugin.js';

/** Runs part of a plugin's installation, so that a failure names the plugin. */
export function blaming<Result>({ id }: Plugin, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw pluginError([id], `The plugin "${id}" could not be installed: ${messageOf(cause)}`, cause);
  }
}
