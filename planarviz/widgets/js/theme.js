// Whether the page round a widget is light or dark. Each host marks that in its own way.

const system = matchMedia("(prefers-color-scheme: dark)");

function isDark() {
  const { body, documentElement: html } = document;
  const { jpThemeLight, vscodeThemeKind } = body.dataset;
  if (jpThemeLight) return jpThemeLight === "false";
  if (vscodeThemeKind) return !vscodeThemeKind.includes("light");
  const marks = [
    html.getAttribute("theme"), // Colab
    body.dataset.theme, // marimo, and Sphinx's Furo
    html.dataset.theme,
  ];
  const chosen = marks.find((mark) => mark === "dark" || mark === "light");
  if (chosen) return chosen === "dark";
  // Colab marks only its dark theme, whatever the system prefers.
  return globalThis.google?.colab ? false : system.matches;
}

// Keeps the class pv-dark of `root` up to date, until `signal` aborts.
export function followTheme(root, signal) {
  const update = () => root.classList.toggle("pv-dark", isDark());
  const observer = new MutationObserver(update);
  for (const element of [document.documentElement, document.body]) {
    observer.observe(element, { attributes: true });
  }
  system.addEventListener("change", update, { signal });
  signal.addEventListener("abort", () => observer.disconnect());
  update();
}
