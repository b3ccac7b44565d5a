import { definePlugin, type Plugin } from '@filesniff/core';

export const extensionPlugin: Plugin = definePlugin({ id: 'extension' });
