// Copying, the filter in the address, and saving from a folder. All else works without this script.
"use strict";

const byId = (id) => document.getElementById(id);
const boxes = [...document.querySelectorAll("#filters input")];
const pieces = [...document.querySelectorAll("#latex span")];
const ticked = () => boxes.filter((box) => box.checked);
const shown = () =>
  pieces.filter((piece) => !ticked().some((box) => piece.classList.contains(box.dataset.class)));

const texts = {
  latex() {
    const sum = shown().map((piece) => piece.textContent).join("").replace(/^ (\+ )?/, "");
    const { opening, closing } = byId("latex").dataset;
    return sum ? opening + sum.replace(/^- /, "-") + closing : "0";
  },
  python() {
    const { imports, call } = byId("python").dataset;
    const names = ticked().map((box) => box.value).join(" ");
    if (!names) return `${imports}\n${call}`;
    return `${imports}\nfrom heatk.toolkit import select\nselect(${call}, without="${names}")`;
  },
};

function update() {
  const hidden = ticked().map((box) => box.dataset.class).join("");
  const query = hidden ? `?hide=${hidden}` : "";
  byId("python").textContent = texts.python();
  byId("copied").textContent = "";
  byId("shown").textContent = hidden ? `${shown().length} of ${pieces.length} shown` : "";
  for (const link of document.querySelectorAll("#picker a")) link.search = query;
  history.replaceState(null, "", location.pathname + query + location.hash);
}

async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A host without https has no clipboard API.
    const write = (event) => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", write, { once: true });
    const done = document.execCommand("copy");
    document.removeEventListener("copy", write);
    return done;
  }
}

for (const button of document.querySelectorAll("[data-copy]")) {
  button.parentElement.hidden = false;
  button.addEventListener("click", async () => {
    const what = ticked().length ? "the terms that are shown" : "the whole entry";
    byId("copied").textContent = "";
    const done = await copy(texts[button.dataset.copy]());
    byId("copied").textContent = done ? `Copied, for ${what}.` : "Not allowed: select the text below.";
  });
}

// In a folder, browsers ignore the `download` attribute, and open a text file in place of the page.
async function save(link) {
  const bytes = Uint8Array.from(atob(byId("files").dataset.texts), (c) => c.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const name = link.getAttribute("href");
  const text = (await new Response(stream).json())[name];
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
}

if (location.protocol === "file:" && "DecompressionStream" in window) {
  for (const link of document.querySelectorAll("#files a:not([href$='.gz'])")) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      save(link);
    });
  }
}

if (boxes.length) {
  const hidden = new URLSearchParams(location.search).get("hide") ?? "";
  for (const box of boxes) {
    box.checked = hidden.includes(box.dataset.class);
    box.addEventListener("change", update);
  }
  update();
}
