import { definePlugin, type Plugin } from '@filesniff/core';

export const olePlugin: Plugin = definePlugin({ id: 'ole' });
