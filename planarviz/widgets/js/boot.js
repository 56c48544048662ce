// Starts the other scripts, which arrive packed in one string.
//
// A widget or a page opened from disk has no server to import modules from. So each module gets a
// blob: address, and its imports are pointed at the addresses of the others.

async function unpackedText(packed) {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return await new Response(stream).text();
}

async function link(edition, packed) {
  const files = JSON.parse(await unpackedText(packed));
  const addresses = new Map();
  function addressOf(name) {
    if (!addresses.has(name)) {
      const source = files[name].replace(/from "\.\/([\w-]+\.js)";/g, (_, imported) => {
        return `from "${addressOf(imported)}";`;
      });
      const parts = [source, `\n//# sourceURL=planarviz/${name}`];
      addresses.set(name, URL.createObjectURL(new Blob(parts, { type: "text/javascript" })));
    }
    return addresses.get(name);
  }
  const main = await import(addressOf("main.js"));
  return main.start({ edition, css: files["style.css"], unpackedText });
}

// A page links each edition once, however many widgets it has. A reopened notebook may hold an
// older edition beside the installed one.
export function load(edition, packed) {
  const editions = (globalThis[Symbol.for("planarviz")] ??= new Map());
  if (!editions.has(edition)) editions.set(edition, link(edition, packed));
  return editions.get(edition);
}
