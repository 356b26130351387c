// Saves the bytes of a message as a file, once however many views the panel has.
export default {
  initialize({ model }) {
    reconnectIfLate(model);
    model.on("msg:custom", (message, buffers) => {
      const href = URL.createObjectURL(new Blob([buffers[0]]));
      Object.assign(document.createElement("a"), { href, download: message.name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60000);
    });
  },
  render() {},
};
