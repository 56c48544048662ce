"""The least that can host a widget: a blank page, whose model passes messages to this process.

Like Colab and marimo, it tells a widget nothing about its kernel.
"""

import base64

MOUNT = """async (state) => {
  const handlers = [];
  const emit = (name, ...what) => handlers.forEach(([n, f]) => n === name && f(...what));
  const bytes = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  const model = {
    get: (name) => state[name],
    set: (name, value) => (state[name] = value),
    save_changes() {},
    on: (name, handle) => handlers.push([name, handle]),
    off() {},
    async send(content, _callbacks, buffers = []) {
      const uploads = buffers.map((buffer) => [...new Uint8Array(buffer)]);
      const [next, messages] = await toKernel(JSON.parse(JSON.stringify(content)), uploads);
      for (const [message, file] of messages) emit("msg:custom", message, [bytes(file)]);
      const changed = Object.keys(next).filter((name) => next[name] !== state[name]);
      Object.assign(state, next);
      for (const name of changed) emit(`change:${name}`);
    },
  };
  const address = URL.createObjectURL(new Blob([state._esm], { type: "text/javascript" }));
  await (await import(address)).default.render({ model, el: document.querySelector("main") });
}"""
TRAITS = ("_scene", "_state", "_run")


class BareHost:
    def __init__(self, page, folder):
        self.page, self.is_alive = page, True
        self.file = folder / "host.html"
        self.file.write_text(
            '<!doctype html><meta name="viewport" content="width=device-width"><main>'
        )
        page.expose_function("toKernel", self._pass_on)

    def show(self, widget):
        self.widget, self.sent = widget, []
        widget.send = lambda message, files: self.sent.append(
            [message, base64.b64encode(*files).decode()]
        )
        self.page.goto(self.file.as_uri())
        self.page.evaluate(MOUNT, widget.get_state())
        return self.page.locator(".pv").first

    def _pass_on(self, content, uploads):
        self.sent = []
        if self.is_alive:
            data = {"method": "custom", "content": content}
            self.widget.comm.handle_msg(
                {"content": {"data": data}, "buffers": list(map(bytes, uploads))}
            )
        state = self.widget.get_state()
        return {name: state[name] for name in TRAITS if name in state}, self.sent
