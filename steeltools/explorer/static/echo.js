// Sends each message back. The reply follows whatever the page's other widgets were holding for the kernel.
export default {
  initialize({ model }) {
    reconnectIfLate(model);
    model.on("msg:custom", (message) => model.send(message));
  },
  render() {},
};
