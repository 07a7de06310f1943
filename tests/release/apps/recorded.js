const record = (name, id, handler) => (value) => {
  window.calls[name].push(`${id} ${value}`);
  handler?.(value);
};

/** The callbacks, with their calls recorded. Having no `onValueChange` means something, so none is added. */
export const recorded = (id, { onValueChange, onValueCommit }) => ({
  onValueChange: onValueChange && record('onValueChange', id, onValueChange),
  onValueCommit: record('onValueCommit', id, onValueCommit),
});
