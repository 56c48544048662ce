// "Predict": a question that takes the student's answer before it shows ours.

import { button, field, make } from "./dom.js";
import { followTheme } from "./theme.js";

const CELL = ".jp-Cell, article .cell"; // in Jupyter, and on the site
const BLURRED = "{ filter: blur(18px) grayscale(1); opacity: 0.4; }";
let veils = 0;

// Blurs the cells after the one that holds `root`, and returns the function that clears them. It
// does so by a rule, since a notebook may add cells to the page only as they scroll into view.
function veil(root, count) {
  const cell = root.closest(CELL), name = String(++veils);
  if (!cell || !count) return null;
  const own = `[data-pv-veil="${name}"]`;
  // On the site, a cell of prose is many elements. There a marker follows the last one.
  const hidden = cell.matches(".jp-Cell")
    ? Array.from({ length: count }, (_, i) => own + " + *".repeat(i + 1)).join(", ")
    : `${own} ~ :not(${own} ~ .end-of-veil ~ *)`;
  const rule = make("style", "", document.head, `@media screen { ${hidden} ${BLURRED} }`);
  cell.dataset.pvVeil = name;
  return () => rule.remove();
}

export class Question {
  life = new AbortController();

  constructor(parent, asked) {
    this.asked = asked;
    const root = (this.root = make("div", "pv pv-question", parent));
    root.setAttribute("role", "group");
    root.setAttribute("aria-label", "Predict");
    root.dataset.lmSuppressShortcuts = "true"; // what is typed here is not for JupyterLab
    followTheme(root, this.life.signal);

    const words = make("p", "", root);
    make("b", "", words, "Predict: ");
    words.append(asked.question);
    this.form = make("form", "pv-controls pv-answers", root);
    if (asked.choices.length) this.addChoices();
    else this.addField();
    const skip = "Skip the question, and show the answer";
    button(this.form, "Skip", skip, () => this.reveal(null)).className = "pv-skip";
    this.outcome = make("div", "pv-outcome", root);
    this.outcome.setAttribute("role", "status");
    this.veilOnceShown();
  }

  addChoices() {
    for (const choice of this.asked.choices) {
      const chosen = button(this.form, choice, choice, () => {
        chosen.setAttribute("aria-pressed", true);
        this.reveal(choice);
      });
    }
  }

  addField() {
    const input = field(this.form, "Your prediction, a whole number", "", 12);
    Object.assign(input, { inputMode: "numeric", placeholder: "Your number" });
    const submit = (event) => {
      event.preventDefault();
      const typed = input.value.trim().replace("−", "-").replace(/[, ](?=\d{3}\b)/g, "");
      if (/^[+-]?\d+$/.test(typed)) this.reveal(String(BigInt(typed)));
      else this.outcome.replaceChildren(make("p", "pv-hint", null, "Type a whole number first."));
    };
    this.form.addEventListener("submit", submit);
    button(this.form, "Check", "Check", submit);
  }

  // A host may put a widget in its cell only after it has been built.
  veilOnceShown() {
    const watcher = new ResizeObserver(() => {
      if (!this.root.isConnected) return;
      watcher.disconnect();
      if (this.root.dataset.right) return;
      this.unveil = veil(this.root, this.asked.hides);
      if (this.unveil) {
        make("p", "pv-hint", this.outcome, "What follows is blurred until you answer.");
      }
    });
    watcher.observe(this.root);
    this.life.signal.addEventListener("abort", () => watcher.disconnect());
  }

  // `given` is null if the student has skipped the question.
  reveal(given) {
    const { answer, because, replies, picture } = this.asked, isRight = given === answer;
    this.root.dataset.right = given === null ? "skipped" : isRight;
    this.outcome.replaceChildren();
    const verdict = make("p", "", this.outcome);
    if (given !== null) {
      const words = isRight ? "✓ Right. " : "✗ Not quite. ";
      make("b", isRight ? "pv-holds" : "pv-fails", verdict, words);
      if (Object.hasOwn(replies, given)) verdict.append(`${replies[given]} `);
    }
    if (!isRight) {
      verdict.append("The answer is: ");
      make("b", "", verdict, answer);
    }
    make("p", "", this.outcome, because);
    if (picture) {
      const { png, width, words: alt } = picture;
      Object.assign(make("img", "", this.outcome), {
        src: `data:image/png;base64,${png}`,
        width,
        alt,
      });
    }
    for (const control of this.form.elements) control.disabled = true;
    this.unveil?.();
  }

  destroy() {
    this.life.abort();
    this.unveil?.();
    this.root.remove();
  }
}
