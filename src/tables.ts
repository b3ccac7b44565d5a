export {
  parseTable,
  type TableEntry,
  type TableNames,
  type TableOptions,
  type TypeTables,
  tablesPlugin,
  tablesPlugin as default,
  useTables,
} from '@filesniff/detector-extension/tables';
