import 'reflect-metadata';
import { Container, ContainerModule } from 'inversify';
import { bindFilesniff, type ContainerOptions } from './bindings.js';

export type { ContainerOptions } from './bindings.js';
export { CATALOGUE, DETECTOR, detectorToken, optionsToken, REGISTRY } from './tokens.js';

/** filesniff's bindings, for an application that has a container of its own. */
export function createModule(options: ContainerOptions = {}): ContainerModule {
  return new ContainerModule(({ bind }) => bindFilesniff(bind, options));
}

/** A container of filesniff's bindings. It binds any other injectable class on first use. */
export function createContainer(options: ContainerOptions = {}): Container {
  const container = new Container({ autobind: true, defaultScope: 'Singleton' });
  container.load(createModule(options));
  return container;
}
