// Mounts the widgets of one kind in a page with no kernel. It follows that kind's own script.

async function unpacked(text) {
  const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

// The link holds the step: #step=12, and #step2=12 for a page's second player.
function mountLinkedPlayer(element, show, number) {
  const key = number ? `step${number + 1}` : "step";
  const link = () => new URLSearchParams(location.hash.slice(1));
  const wanted = () => (/^\d+$/.test(link().get(key)) ? Number(link().get(key)) : null);
  let pending;
  const player = mountPlayer(element, show, wanted() ?? Number(element.dataset.start), (step) => {
    clearTimeout(pending); // browsers limit how often a page may change its address
    pending = setTimeout(() => {
      const next = link();
      next.set(key, step);
      history.replaceState(null, "", `#${next}`);
    }, 80);
  });
  addEventListener("hashchange", () => wanted() === null || player.seek(wanted()));
}

// In place of the kernel: every page that could be asked for is here already.
function mountPages(element, { tree, pages, first }, mount, choose) {
  let current = first;
  const show = () => view.show({ tree, page: pages[current], remark: "", serial: current });
  const send = (message) => {
    current = choose(message, current, pages);
    show();
  };
  const view = mount(element, { offline: true, send });
  show();
}

const MOUNTS = {
  player: mountLinkedPlayer,
  atlas: (element, data) => mountPages(element, data, mountAtlas, ({ leaf }) => leaf),
  quiz: (element, data) => mountPages(element, data, mountQuiz, (_, current, pages) => (current + 1) % pages.length),
};

function mountAll(kind) {
  document.querySelectorAll(`[data-widget="${kind}"]`).forEach(async (element, number) => {
    MOUNTS[kind](element, await unpacked(element.dataset.packed), number);
  });
}
