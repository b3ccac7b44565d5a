import { definePlugin, type Plugin } from '@filesniff/core';

export const xmlPlugin: Plugin = definePlugin({ id: 'xml' });
