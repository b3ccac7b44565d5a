export { type ArchiveLimits, Budget, checkedCount, DEFAULT_ARCHIVE_LIMITS, LimitError } from '../content/budget.js';
export { Explorer, type ListedMember, type MemberResult, type UnreadMember } from './explorer.js';
export { type ArchiveInput, openInput } from './input.js';
