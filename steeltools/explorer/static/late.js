// anywidget allows a script two seconds to load. On a page that is busy for longer, as after Run All on a slow machine,
// it still draws the widget but drops every message from the kernel. A ping that the kernel has dealt with and whose
// answer never came shows this, and the widget then reads its own comm, by the documented widget protocol.
const ownModel = async (proxy) => proxy.widget_manager?.get_model(proxy.get("_own_id"));

async function reconnectIfLate(proxy) {
  const model = await ownModel(proxy);
  if (!model?.comm) return;
  const ping = Math.random();
  await new Promise((done) => {
    const status = ({ content }) => content.execution_state === "idle" && setTimeout(done);
    model.comm.send({ method: "update", state: { _ping: ping }, buffer_paths: [] }, { iopub: { status } });
  });
  await model.state_change;
  if (model.get("_pong") === ping) return;
  model.comm.on_msg(({ content: { data }, buffers }) => {
    if (data.method === "custom") model.trigger("msg:custom", data.content, buffers);
    if (data.method !== "update") return;
    const { layout, _esm, _css, ...state } = data.state;
    model.set_state(state);
  });
  model.comm.send({ method: "request_state" });
  model.trigger("reconnected");
}
