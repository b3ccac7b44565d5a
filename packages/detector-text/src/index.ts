import { definePlugin, type Plugin } from '@filesniff/core';

export const textPlugin: Plugin = definePlugin({ id: 'text' });
