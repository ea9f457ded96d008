export type { SavedUndoState, SavedUndoStep, UndoOperationCodec } from './saved-state.ts';
export { UndoManager, type MergeMode, type UndoChangeReason, type UndoManagerEvents } from './undo-manager.ts';
export { UndoOperation, type UndoOperationClass } from './undo-operation.ts';
export { UndoOwner } from './undo-owner.ts';
export type { UndoOwnerFilter } from './undo-state.ts';
