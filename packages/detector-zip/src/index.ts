import { definePlugin, type Plugin } from '@filesniff/core';

export const zipPlugin: Plugin = definePlugin({ id: 'zip' });
