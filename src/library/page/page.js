"use strict";

/** @typedef {{may: string[], undecided: string[], anything: boolean}} Answer */
/** @typedef {{size: number, answers: Answer[], pairs: number[]}} PairData */

/** @type {(answer: Answer) => boolean} */
const isForced = (answer) => answer.may.length === 1 && answer.undecided.length === 0;

/** @type {(relation: string) => string} */
function asVerb(relation) {
  if (/^(meets|overlaps|starts|finishes|contains|equals|[<=>])$/.test(relation)) return relation;
  return "is " + relation.replace(/-by$/, " by");
}

/** @type {(subject: string, answer: Answer, object: string) => string} */
function sentence(subject, answer, object) {
  if (answer.anything) return "nothing is known";
  const verbs = answer.may.map(asVerb);
  const last = verbs.pop();
  const known = subject + " " + (verbs.length > 0 ? verbs.join(", ") + " or " : "") + last + " " + object;
  return answer.undecided.length === 0 ? known : known + "; not decided: " + answer.undecided.join(", ");
}

/** @type {(row: HTMLElement) => string} */
const nameOf = (row) => row.children[0].textContent || "";

/** @type {(row: HTMLElement) => Element} */
const answerOf = (row) => row.children[row.children.length - 1];

/** @type {(timeline: Element, rows: HTMLElement[], data: PairData) => void} */
function letRowsBePicked(timeline, rows, data) {
  const status = /** @type {Element} */ (timeline.querySelector("[role=status]"));
  const notes = rows.map((row) => answerOf(row).textContent);

  // With no row picked, each shows its own note again.
  /** @type {(picked: HTMLElement | null) => void} */
  const pick = (picked) => {
    rows.forEach((row, index) => {
      const cell = Number(row.dataset.variable) * data.size + Number((picked || row).dataset.variable);
      const answer = picked === null || picked === row ? null : data.answers[data.pairs[cell]];
      answerOf(row).textContent = picked && answer ? sentence(nameOf(row), answer, nameOf(picked)) : notes[index];
      answerOf(row).classList.toggle("must", answer !== null && isForced(answer));
      row.classList.toggle("unknown", answer !== null && answer.anything);
      row.setAttribute("aria-selected", String(row === picked));
      if (picked !== null) row.tabIndex = row === picked ? 0 : -1;
    });
    status.textContent = picked === null ? "" : "How each stands to " + nameOf(picked);
    if (picked !== null) picked.focus();
  };

  rows[0].tabIndex = 0;
  for (const row of rows) {
    row.addEventListener("click", () => pick(row.getAttribute("aria-selected") === "true" ? null : row));
    row.addEventListener("keydown", (event) => {
      if (event.key === "Escape") pick(null);
      const shown = rows.filter((each) => !each.hidden);
      const index = shown.indexOf(row);
      /** @type {Record<string, number | undefined>} */
      const targets = {
        ArrowDown: index + 1, ArrowUp: index - 1, PageDown: index + 20, PageUp: index - 20,
        Home: 0, End: shown.length - 1, Enter: index, " ": index,
      };
      const target = targets[event.key];
      if (target === undefined) return;
      event.preventDefault();
      pick(shown[Math.max(0, Math.min(target, shown.length - 1))]);
    });
  }
}

/** @type {(timeline: Element) => void} */
function start(timeline) {
  const rows = /** @type {HTMLElement[]} */ (Array.from(timeline.querySelectorAll(".row")));
  const filter = /** @type {HTMLInputElement} */ (timeline.querySelector("input"));
  filter.addEventListener("input", () => {
    for (const row of rows) {
      const isPicked = row.getAttribute("aria-selected") === "true";
      row.hidden = !isPicked && !nameOf(row).toLowerCase().includes(filter.value.trim().toLowerCase());
    }
  });
  const source = timeline.querySelector(".pairs");
  if (source !== null && rows.length > 0) letRowsBePicked(timeline, rows, JSON.parse(source.textContent || ""));
}

document.querySelectorAll(".timeline").forEach(start);
