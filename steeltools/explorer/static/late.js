// anywidget allows a script two seconds to load. On a page that is busy for longer, as after Run All on a slow machine,
// it still draws the widget but drops every message from the kernel. This connects such a widget again.
async function reconnectIfLate(proxy) {
  const model = await proxy.widget_manager?.get_model(proxy.get("_own_id"));
  try {
    await model?._handle_comm_msg({ content: { data: { method: "none" } } });
  } catch {
    const receive = Object.getPrototypeOf(Object.getPrototypeOf(model))._handle_comm_msg;
    model.comm.on_msg(receive.bind(model));
    model.comm.send({ method: "request_state" });
  }
}
