// Adds stills.css to JupyterLab or Notebook 7. An output could not do that for itself until its
// notebook is trusted. They load this file as a classic script, so it cannot be a module, and then
// ask the object below for the "./style" that package.json names.
{
  const href = new URL("stills.css", document.currentScript.src);
  const addStyle = () =>
    document.head.appendChild(
      Object.assign(document.createElement("link"), { rel: "stylesheet", href }),
    );
  globalThis._JUPYTERLAB ??= {};
  globalThis._JUPYTERLAB.planarviz = { init() {}, get: () => Promise.resolve(addStyle) };
}
