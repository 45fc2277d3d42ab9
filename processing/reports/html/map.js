// What the reader does with the map: choosing, searching and moving. Users' text only ever becomes textContent.
function distance(layer, row, x, y) {
  const { xy, vertices, parts } = layer;
  let least = Infinity;
  for (let part = parts[row]; part < parts[row + 1]; part++)
    for (let v = vertices[part]; v < vertices[part + 1]; v++) {
      const next = Math.min(v + 1, vertices[part + 1] - 1), ax = x - xy[2 * v], ay = y - xy[2 * v + 1];
      const dx = xy[2 * next] - xy[2 * v], dy = xy[2 * next + 1] - xy[2 * v + 1];
      const along = Math.max(0, Math.min(1, (ax * dx + ay * dy) / (dx * dx + dy * dy || 1)));
      least = Math.min(least, Math.hypot(ax - along * dx, ay - along * dy));
    }
  return least;
}

function pick(px, py, reach) {
  const x = view.x + (px - width / 2) / view.scale, y = view.y - (py - height / 2) / view.scale;
  let best = null, least = reach / view.scale;
  for (const layer of bottomUp.filter((one) => one.shown))
    for (const { rows } of layer.groups)
      for (const row of rows) {
        const gap = distance(layer, row, x, y) - (layer.points ? 5 / view.scale : 0);
        if (gap <= least) [best, least] = [{ layer, rows: [row] }, gap];
      }
  return best;
}

function written(value, decimals, grouped) {
  const [units, fraction] = value.toFixed(decimals).split(".");
  const front = grouped ? units.replace(/\B(?=(\d{3})+$)/g, data.marks[1]) : units;
  return fraction ? front + data.marks[0] + fraction : front;
}

function cell(column, row) {
  if (column.texts) return column.texts[row] || "–";
  const value = column.values[row] / 10 ** column.decimals;
  return Number.isNaN(value) ? "–" : written(value, column.decimals, column.grouped);
}

function add(parent, tag, text = "") {
  const made = parent.appendChild(document.createElement(tag));
  made.textContent = text;
  return made;
}

function tell(pairs) {
  details.replaceChildren();
  details.hidden = !pairs.length;
  if (!pairs.length) return;
  const close = Object.assign(add(details, "button"), { id: "close-details", title: data.close });
  close.setAttribute("aria-label", data.close);
  close.onclick = () => {
    tell([]);
    canvas.focus({ preventScroll: true });
  };
  add(details, "b", pairs[0].join(" "));
  const list = add(details, "dl");
  for (const [heading, text] of pairs.slice(1).filter((pair) => pair[1] !== "–")) {
    add(list, "dt", heading);
    add(list, "dd", text).className = text.length > 24 ? "sentence" : "";
  }
}

const figures = ({ layer, rows }) =>
  layer.columns.filter((column) => column.shown).map((column) => [column.heading, cell(column, rows[0])]);

function find(line) {
  const table = line.closest("table"), { key } = line.dataset;
  const found = layers.flatMap((layer) => {
    const column = layer.columns.find((one) => one.name === table.dataset.keyField);
    const rows = column ? [...layer.classes.keys()].filter((row) => cell(column, row) === key) : [];
    return Number.isFinite(boxOf([[layer, rows]])[0]) ? [{ layer, rows, own: column === layer.columns[0] }] : [];
  });
  const best = found.find((one) => one.own) || found[0];
  if (best && !found.some((one) => one.layer.shown)) best.layer.shown = best.layer.tick.checked = true;
  // One pipe's figures would be taken for those of the whole job or segment, so that shows its row.
  const ofRow = [...line.cells].map((one, place) => [table.rows[0].cells[place].textContent, one.textContent]);
  goTo(best, !best ? [[data.missing]] : best.own && best.rows.length === 1 ? figures(best) : ofRow);
  canvas.scrollIntoView({ block: getComputedStyle(details).position === "absolute" ? "center" : "start" });
}

function choose(features, pairs = features ? figures(features) : []) {
  chosen = features || null;
  tell(pairs);
  redraw();
}

function goTo(features, pairs) {
  const least = Math.min(span / 6, data.metres ? 200 / data.metres : span / 30);
  if (features) frame(boxOf([[features.layer, features.rows]]), 2.5, least);
  choose(features, pairs);
}

const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();

// By a street's name, or any part of it, or by a whole id. The tables then show only their rows that hold the text.
function search(typed) {
  const text = folded(typed);
  for (const table of document.querySelectorAll("table[data-key-field]")) {
    const lines = [...table.querySelectorAll("tr[data-key]")];
    const holds = lines.map((line) => [...line.cells].some((one) => folded(one.textContent).includes(text)));
    const any = holds.includes(true);
    lines.forEach((line, place) => (line.hidden = any && !holds[place]));
  }
  if (!text) return choose(null);
  for (const layer of layers.filter((one) => one.shown)) {
    const named = layer.columns.filter((column, place) => column.texts && (column.label || !place));
    const matches = (column, row) => {
      const own = (column.folded ||= column.texts.map(folded))[row];
      return column.label === "street" ? own.includes(text) : own === text;
    };
    const rows = [...layer.classes.keys()].filter((row) => named.some((column) => matches(column, row)));
    if (!Number.isFinite(boxOf([[layer, rows]])[0])) continue;
    const several = [[typed], [layer.name, written(rows.length, 0, true)]];
    return goTo({ layer, rows }, rows.length === 1 ? figures({ layer, rows }) : several);
  }
  choose(null, [[data.notFound]]);
}

function legend(layer) {
  const group = add(byId("legend"), "div");
  if (layers.length > 1) {
    const label = add(group, "label");
    layer.tick = Object.assign(add(label, "input"), { type: "checkbox", checked: layer.shown });
    layer.tick.onchange = () => {
      layer.shown = layer.tick.checked;
      redraw();
    };
    add(label, "b", layer.name);
  }
  for (const look of layer.legend.filter((one) => one.count)) {
    const entry = add(group, "span");
    const to = Object.assign(add(entry, "canvas"), { width: 56, height: 36 }).getContext("2d");
    const pixels = Math.min(32, 2 * look.size * PIXELS_PER_MM);
    to.fillStyle = look.colour;
    if (layer.points) marker(to, look.shape, 28, 18, pixels / 2);
    else to.rect(0, 18 - pixels / 2, 56, pixels);
    to.fill();
    entry.append(look.label || (layers.length > 1 ? "" : layer.name));
  }
}

const fingers = new Map();
let travelled = 0;
canvas.onpointerdown = (event) => {
  if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
  if (!fingers.size) travelled = 0;
  fingers.set(event.pointerId, [event.offsetX, event.offsetY]);
};
canvas.onpointermove = (event) => {
  const was = fingers.get(event.pointerId), now = [event.offsetX, event.offsetY];
  if (!was) return;
  const other = [...fingers.values()].find((finger) => finger !== was);
  const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  fingers.set(event.pointerId, now);
  travelled += gap(was, now);
  if (other) zoom(gap(now, other) / (gap(was, other) || 1), ...other);
  else pan(now[0] - was[0], now[1] - was[1]);
};
canvas.onpointerup = canvas.onpointercancel = (event) => fingers.delete(event.pointerId);
// A click on a row scrolls the page, so the second half of a double click may fall on the map.
let firstClickOnMap = false;
addEventListener("click", (event) => void (event.detail < 2 && (firstClickOnMap = event.target === canvas)), true);
canvas.onclick = (event) => {
  if (travelled <= 5 && firstClickOnMap) choose(pick(event.offsetX, event.offsetY, REACH));
};
canvas.ondblclick = (event) => {
  if (firstClickOnMap) zoom(2, event.offsetX, event.offsetY);
};
// The wheel alone, or one finger, scrolls the page. A pinch on a touchpad comes as a wheel with Ctrl.
canvas.onwheel = (event) => {
  if (!event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
  zoom(2 ** -Math.max(-1, Math.min(1, pixels / 250)), event.offsetX, event.offsetY);
};
canvas.addEventListener("touchmove", (event) => event.touches.length > 1 && event.preventDefault(), { passive: false });

const fit = () => frame(whole, 1.1, span / 100);
const KEYS = {
  ArrowLeft: () => pan(80, 0),
  ArrowRight: () => pan(-80, 0),
  ArrowUp: () => pan(0, 80),
  ArrowDown: () => pan(0, -80),
  "+": () => zoom(2),
  "=": () => zoom(2),
  "-": () => zoom(0.5),
  Home: fit,
  Enter: () => choose(pick(width / 2, height / 2, Math.max(width, height))),
};

// A handler that returned false would swallow the key, so these are listeners.
function onKeys(element, actions) {
  element.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !Object.keys(actions).includes(event.key)) return;
    event.preventDefault();
    actions[event.key]();
  });
}

onKeys(canvas, KEYS);
onKeys(byId("search"), { Enter: () => search(byId("search").value) });
addEventListener("keydown", (event) => event.key === "Escape" && choose(null));
let typing;
byId("search").oninput = (event) => {
  clearTimeout(typing);
  typing = setTimeout(search, 400, event.target.value);
};
byId("zoom-in").onclick = () => zoom(2);
byId("zoom-out").onclick = () => zoom(0.5);
byId("zoom-all").onclick = fit;
for (const line of document.querySelectorAll("tr[data-key]")) {
  line.addEventListener("click", (event) => event.detail < 2 && find(line));
  onKeys(line, { Enter: () => find(line) });
}

function resize() {
  [width, height] = [canvas.clientWidth || 900, canvas.clientHeight || 540];
  [canvas.width, canvas.height] = [width, height].map((length) => Math.round(length * devicePixelRatio));
  if (view) redraw();
  else fit();
}

byId("map-section").hidden = false;
layers.forEach(legend);
addEventListener("resize", resize);
resize();
