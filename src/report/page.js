"use strict";

/** @typedef {{may: string[], undecided: string[], anything: boolean}} Answer */
/** @typedef {{answers: Answer[], pairs: number[]}} PairData */

/** @type {(answer: Answer) => boolean} */
const isForced = (answer) => answer.may.length === 1 && answer.undecided.length === 0;

/** @type {(answer: Answer) => string} */
function describe(answer) {
  if (answer.anything) return "may: anything";
  const known = (isForced(answer) ? "must: " : "may: ") + answer.may.join(", ");
  return answer.undecided.length === 0 ? known : known + "; not decided: " + answer.undecided.join(", ");
}

/** @type {(rows: HTMLElement[], picked: HTMLElement, data: PairData, status: Element) => void} */
function pick(rows, picked, data, status) {
  for (const row of rows) {
    const answer = data.answers[data.pairs[Number(picked.dataset.variable) * rows.length + Number(row.dataset.variable)]];
    const cell = row.children[row.children.length - 1];
    cell.textContent = row === picked ? "" : describe(answer);
    cell.classList.toggle("must", isForced(answer));
    row.setAttribute("aria-selected", String(row === picked));
    row.tabIndex = row === picked ? 0 : -1;
  }
  status.textContent = "How " + picked.children[0].textContent + " stands to each of the others:";
  picked.focus();
}

/** @type {() => void} */
function start() {
  const source = document.getElementById("pairs");
  const status = document.getElementById("picked");
  if (source === null || status === null) return;
  /** @type {PairData} */
  const data = JSON.parse(source.textContent || "");
  const rows = /** @type {HTMLElement[]} */ (Array.from(document.querySelectorAll(".row")));
  rows.forEach((row, index) => {
    /** @type {Record<string, number | undefined>} */
    const targets = {
      ArrowDown: index + 1, ArrowUp: index - 1, PageDown: index + 20, PageUp: index - 20,
      Home: 0, End: rows.length - 1, Enter: index, " ": index,
    };
    row.addEventListener("click", () => pick(rows, row, data, status));
    row.addEventListener("keydown", (event) => {
      const target = targets[event.key];
      if (target === undefined) return;
      event.preventDefault();
      pick(rows, rows[Math.max(0, Math.min(target, rows.length - 1))], data, status);
    });
  });
}

start();
