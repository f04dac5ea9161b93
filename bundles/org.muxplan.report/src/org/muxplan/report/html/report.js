"use strict";

const FILTER_FROM_ROWS = 15;
const READABLE_SCALE = 0.35;

function toolsBefore(element) {
  const tools = document.createElement("div");
  tools.className = "tools";
  element.before(tools);
  return tools;
}

function addSorting(table) {
  const body = table.tBodies[0];
  const words = new Intl.Collator("en", { numeric: true });
  for (const heading of table.tHead.rows[0].cells) {
    const numeric = heading.classList.contains("n");
    const key = (row) => {
      const cell = row.cells[heading.cellIndex];
      return numeric ? Number(cell.dataset.v ?? -Number.MAX_VALUE) : cell.textContent;
    };
    const sort = () => {
      const down = heading.ariaSort ? heading.ariaSort === "ascending" : numeric;
      table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
      heading.ariaSort = down ? "descending" : "ascending";
      const rows = Array.from(body.rows, (row) => [key(row), row]);
      rows.sort(([a], [b]) => (down ? -1 : 1) * (numeric ? a - b : words.compare(a, b)));
      body.replaceChildren(...rows.map(([, row]) => row));
    };
    heading.tabIndex = 0;
    heading.onclick = sort;
    heading.onkeydown = (event) => event.key === "Enter" && sort();
  }
}

function addFilter(table) {
  const rows = Array.from(table.tBodies[0].rows);
  const field = document.createElement("input");
  const count = document.createElement("span");
  field.type = "search";
  field.placeholder = field.ariaLabel = "Filter rows";
  field.oninput = () => {
    const wanted = field.value.trim().toLowerCase();
    for (const row of rows) {
      row.hidden = !Array.from(row.cells).some((c) => c.textContent.toLowerCase().includes(wanted));
    }
    count.textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length} rows`;
  };
  count.textContent = `${rows.length} rows`;
  toolsBefore(table.parentElement).append(field, count);
}

function addZoom(pane) {
  const svg = pane.querySelector("svg");
  const page = svg.viewBox.baseVal;
  const large = pane.classList.contains("far");
  const scale = () => svg.getScreenCTM().a;
  const centre = () => {
    const box = pane.getBoundingClientRect();
    return new DOMPoint(box.left + pane.clientWidth / 2, box.top + pane.clientHeight / 2);
  };
  const onPage = (point) => point.matrixTransform(svg.getScreenCTM().inverse());
  const show = (spot, newScale) => {
    pane.classList.add("zoomed");
    pane.classList.toggle("far", large && newScale < READABLE_SCALE);
    svg.style.width = `${page.width * Math.min(3, newScale)}px`;
    const now = spot.matrixTransform(svg.getScreenCTM());
    pane.scrollBy(now.x - centre().x, now.y - centre().y);
  };
  const fit = () => {
    pane.classList.remove("zoomed");
    pane.classList.toggle("far", large);
    svg.style.width = "";
  };
  const tools = toolsBefore(pane);
  for (const [label, action] of [
    ["Zoom in", () => show(onPage(centre()), scale() * 1.6)],
    ["Zoom out", () => show(onPage(centre()), scale() / 1.6)],
    ["Fit", fit],
  ]) {
    const button = document.createElement("button");
    button.textContent = label;
    button.onclick = action;
    tools.append(button);
  }
  const field = document.createElement("input");
  const hint = document.createElement("span");
  field.type = "search";
  field.placeholder = field.ariaLabel = "Go to a name";
  field.oninput = () => {
    const wanted = field.value.trim().toLowerCase();
    const titles = Array.from(svg.querySelectorAll("g > title")).reverse();
    const name = (title) => title.textContent.toLowerCase();
    const found = titles.find((t) => name(t).startsWith(wanted)) ?? titles.find((t) => name(t).includes(wanted));
    hint.textContent = found ? "" : "No such name";
    if (!wanted) {
      fit();
    } else if (found) {
      const box = found.parentNode.getBBox();
      show(new DOMPoint(box.x + box.width / 2, box.y + box.height / 2), 1);
    }
  };
  hint.textContent = "Double-click to zoom in, drag to pan.";
  tools.append(field, hint);
  pane.ondblclick = (event) =>
    show(onPage(new DOMPoint(event.clientX, event.clientY)), Math.max(0.8, scale() * 1.6));
  pane.onmousemove = (event) => event.buttons === 1 && pane.scrollBy(-event.movementX, -event.movementY);
}

for (const table of document.querySelectorAll("table")) {
  addSorting(table);
  if (table.tBodies[0].rows.length >= FILTER_FROM_ROWS) {
    addFilter(table);
  }
}
document.querySelectorAll(".topology").forEach(addZoom);
