// Reads the answer to an exercise, and looks up the verdict that exercises.py stored for it.

const PUNCTUATION = /[\s,;'"‘’“”()[\]{}→]|->/g;

function verdictOnNumber(text, { spans }) {
  const bare = text.replace(/['"‘’“”()[\]{}]/g, "").trim();
  if (!/^\+?\d+(\.0*)?$/.test(bare)) return null;
  const number = Number(bare);
  return spans.find(([low, high]) => low <= number && number <= (high ?? Infinity))?.[2];
}

function keyOf(names, form) {
  if (form === "list") return names.join(" ");
  if (form === "set") return [...new Set(names)].sort().join(" ");
  const edges = [];
  for (let i = 0; i < names.length; i += 2) edges.push(names.slice(i, i + 2).sort().join("-"));
  return edges.sort().join(" ");
}

function verdictOnNames(text, { word, form, verdicts, other }) {
  const pattern = new RegExp(word, "g"), lower = text.toLowerCase().replace(PUNCTUATION, " ");
  const names = lower.match(pattern);
  // Dashes may join names, but anything else that is left over is no part of an answer.
  if (!names || /[^\s–-]/.test(lower.replace(pattern, ""))) return null;
  const key = keyOf(names, form);
  return Object.hasOwn(verdicts, key) ? verdicts[key] : other;
}

for (const form of document.querySelectorAll("form.exercise")) {
  const table = JSON.parse(form.dataset.table);
  const field = form.querySelector("input"), output = form.querySelector("output");
  const judge = table.spans ? verdictOnNumber : verdictOnNames;
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const [right, words] = judge(field.value, table) ?? ["unknown", table.advice];
    output.dataset.right = right;
    output.textContent = words;
  });
  field.addEventListener("input", () => output.replaceChildren());
}
