// The widgets follow JupyterLab's mark for light or dark, so copy the theme's switch to it.
addEventListener("DOMContentLoaded", () => {
  const { dataset } = document.body;
  const follow = () => {
    dataset.jpThemeLight = { light: "true", dark: "false" }[dataset.theme] ?? "";
  };
  new MutationObserver(follow).observe(document.body, { attributeFilter: ["data-theme"] });
  follow();
});
