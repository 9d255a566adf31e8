export { WDialogButton, type WDialogButtonProps } from './dialog-button.js';
export { useDialog } from './dialog-context.js';
export type { DialogCode, WDialogAnimation, WDialogEffect, WDialogHandle, WDialogProps } from './dialog-types.js';
export { WDialog } from './dialog.js';
export { WMessageBox, type StandardButton, type WMessageBoxProps } from './message-box.js';
export { useDialogs, type WDialogs } from './use-dialogs.js';
export { openUrlDialog } from './dialog-address.js';
export { WDialogLink, type WDialogLinkProps } from './dialog-link.js';
export { WUrlDialog, type WUrlDialogProps } from './url-dialog.js';
