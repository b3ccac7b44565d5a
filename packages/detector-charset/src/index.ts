import { definePlugin, type Plugin } from '@filesniff/core';

export const charsetPlugin: Plugin = definePlugin({ id: 'charset' });
