// The report's map, drawn on a canvas from the data that map.py packs. Users' text only ever becomes textContent.
"use strict";
(() => {
  const byId = (id) => document.getElementById(id);
  const data = JSON.parse(byId("map-data").textContent);
  const canvas = byId("map"), details = byId("details"), pen = canvas.getContext("2d");
  const PIXELS_PER_MM = 96 / 25.4, REACH = 12, HIGHLIGHT = "#ffe066";

  function unpack([size, text]) {
    const raw = atob(text), bytes = new Uint8Array(raw.length);
    for (let i = 0; i < raw.length; i++) bytes[i] = raw.charCodeAt(i);
    const values = new { 1: Int8Array, 2: Int16Array, 4: Int32Array, 8: Float64Array }[size](bytes.buffer);
    const unknown = size === 8 ? NaN : -(2 ** (8 * size - 1));
    return Float64Array.from(values).map((value) => (value === unknown ? NaN : value));
  }

  function starts(counts) {
    const sums = new Uint32Array(counts.length + 1);
    counts.forEach((count, i) => (sums[i + 1] = sums[i] + count));
    return sums;
  }

  function prepare(layer) {
    const xy = unpack(layer.xy), vertices = starts(unpack(layer.vertices)), parts = starts(unpack(layer.parts));
    const classes = unpack(layer.classes), sizes = unpack(layer.sizes);
    const boxes = new Float64Array(4 * classes.length), groups = new Map();
    let reach = 0;
    classes.forEach((kind, row) => {
      const box = [Infinity, Infinity, -Infinity, -Infinity];
      for (let v = vertices[parts[row]]; v < vertices[parts[row + 1]]; v++) grow(box, xy[2 * v], xy[2 * v + 1]);
      boxes.set(box, 4 * row);
      if (kind < 0 || box[0] > box[2]) return;
      reach += Math.hypot(box[2] - box[0], box[3] - box[1]);
      layer.legend[kind].count = (layer.legend[kind].count || 0) + 1;
      const key = `${kind} ${sizes[row]}`;
      if (!groups.has(key)) groups.set(key, { look: layer.legend[kind], mm: sizes[row] * data.sizeStep, rows: [] });
      groups.get(key).rows.push(row);
    });
    for (const column of layer.columns) if (column.values) column.values = unpack(column.values);
    const ordered = [...groups.values()].sort((a, b) => a.look.level - b.look.level);
    return { ...layer, xy, vertices, parts, classes, boxes, groups: ordered, typical: reach / classes.length };
  }

  function grow(box, x, y) {
    if (x < box[0]) box[0] = x;
    if (y < box[1]) box[1] = y;
    if (x > box[2]) box[2] = x;
    if (y > box[3]) box[3] = y;
  }

  function boxOf(features) {
    const box = [Infinity, Infinity, -Infinity, -Infinity];
    for (const [{ boxes }, rows] of features)
      for (const row of rows) {
        if (boxes[4 * row] > boxes[4 * row + 2]) continue;
        grow(box, boxes[4 * row], boxes[4 * row + 1]);
        grow(box, boxes[4 * row + 2], boxes[4 * row + 3]);
      }
    return box;
  }

  const layers = data.layers.map(prepare);
  // Lines lie under points, and the first layer of each kind on top.
  const bottomUp = [...layers].reverse().sort((a, b) => a.points - b.points);
  const whole = boxOf(layers.map((layer) => [layer, layer.classes.keys()]));
  const span = Math.max(whole[2] - whole[0], whole[3] - whole[1]) || 2 ** 30;
  const picture = document.createElement("canvas");
  let view, pictured, chosen = null, timer, width, height, slow = false;

  const screenX = (x) => (x - view.x) * view.scale + width / 2;
  const screenY = (y) => (view.y - y) * view.scale + height / 2;

  function marker(to, shape, x, y, r) {
    const corners = {
      square: [[-1, -1], [1, -1], [1, 1], [-1, 1]],
      diamond: [[0, -1], [1, 0], [0, 1], [-1, 0]],
      triangle: [[0, -1], [1, 1], [-1, 1]],
    }[shape];
    if (Array.isArray(corners)) {
      const last = corners[corners.length - 1];
      to.moveTo(x + r * last[0], y + r * last[1]);
      for (const [dx, dy] of corners) to.lineTo(x + r * dx, y + r * dy);
    } else {
      to.moveTo(x + r, y);
      to.arc(x, y, r, 0, 2 * Math.PI);
    }
  }

  function paint(to, layer, rows, look, pixels) {
    const { xy, vertices, parts, boxes } = layer;
    const dx = (width / 2 + pixels) / view.scale, dy = (height / 2 + pixels) / view.scale;
    const finish = () => {
      if (layer.points) to.fill();
      if (!layer.points || pixels > 6) to.stroke();
      to.beginPath();
    };
    to.lineCap = to.lineJoin = "round";
    to.fillStyle = look.colour;
    to.strokeStyle = layer.points ? "#fff" : look.colour;
    to.lineWidth = layer.points ? 0.8 : pixels;
    to.beginPath();
    let count = 0;
    for (const row of rows) {
      const at = 4 * row;
      if (boxes[at] > view.x + dx || boxes[at + 2] < view.x - dx) continue;
      if (boxes[at + 1] > view.y + dy || boxes[at + 3] < view.y - dy) continue;
      for (let part = parts[row]; part < parts[row + 1]; part++)
        for (let v = vertices[part]; v < vertices[part + 1]; v++) {
          const x = screenX(xy[2 * v]), y = screenY(xy[2 * v + 1]);
          if (layer.points) marker(to, look.shape, x, y, pixels / 2);
          else if (v === vertices[part]) to.moveTo(x, y);
          else to.lineTo(x, y);
        }
      if (++count % 200 === 0) finish(); // one long path is far slower than many short ones
    }
    finish();
  }

  // Symbols shrink where the features would otherwise merge.
  function crowding(layer) {
    const apart = layer.points ? span / Math.sqrt(layer.classes.length) : layer.typical;
    return Math.min(1, Math.max(0.3, (apart * view.scale) / 14));
  }

  function redraw() {
    const began = performance.now(), to = picture.getContext("2d");
    [picture.width, picture.height] = [canvas.width, canvas.height];
    to.scale(canvas.width / width, canvas.height / height);
    if (chosen) paint(to, chosen.layer, chosen.rows, { colour: HIGHLIGHT }, chosen.layer.points ? 30 : 16);
    for (const layer of bottomUp.filter((one) => one.shown))
      for (const { look, mm, rows } of layer.groups) {
        const shrink = look.count < layer.classes.length / 50 ? 1 : crowding(layer); // the rare must stay in sight
        paint(to, layer, rows, look, Math.max(0.6, mm * PIXELS_PER_MM * shrink));
      }
    pictured = { ...view };
    show();
    slow = performance.now() - began > 15 || layers.some((layer) => layer.classes.length > 5000);
  }

  function show() {
    const ratio = view.scale / pictured.scale;
    pen.setTransform(canvas.width / width, 0, 0, canvas.height / height, 0, 0);
    pen.clearRect(0, 0, width, height);
    const left = screenX(pictured.x) - (ratio * width) / 2, top = screenY(pictured.y) - (ratio * height) / 2;
    pen.drawImage(picture, left, top, ratio * width, ratio * height);
    if (!data.metres) return;
    const most = (120 / view.scale) * data.metres;
    const [metres, unit] = data.units[most >= 2 * data.units[1][0] ? 1 : 0];
    const power = 10 ** Math.floor(Math.log10(most / metres));
    const length = [5, 2, 1].find((step) => step * power <= most / metres) * power;
    byId("scale").style.width = `${((length * metres) / data.metres) * view.scale}px`;
    byId("scale").textContent = `${written(length, length < 1 ? 2 : 0, true)} ${unit}`;
  }

  // While a large map moves, its last picture moves; it is drawn again when the hand rests.
  function moved() {
    clearTimeout(timer);
    if (!slow) return redraw();
    show();
    timer = setTimeout(redraw, 150);
  }

  function frame(box, margin, least) {
    const across = Math.max(box[2] - box[0], least) * margin, up = Math.max(box[3] - box[1], least) * margin;
    view = { x: (box[0] + box[2]) / 2, y: (box[1] + box[3]) / 2, scale: Math.min(width / across, height / up) };
    redraw();
  }

  function zoom(factor, x = width / 2, y = height / 2) {
    const scale = Math.min(Math.max(view.scale * factor, height / span / 4), (width / span) * 2e4);
    view.x += (x - width / 2) * (1 / view.scale - 1 / scale);
    view.y -= (y - height / 2) * (1 / view.scale - 1 / scale);
    view.scale = scale;
    moved();
  }

  function pan(dx, dy) {
    view.x -= dx / view.scale;
    view.y += dy / view.scale;
    moved();
  }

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

  function pick(px, py) {
    const x = view.x + (px - width / 2) / view.scale, y = view.y - (py - height / 2) / view.scale;
    let best = null, least = REACH / view.scale;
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
    add(details, "b", pairs[0].join(" "));
    const list = add(details, "dl");
    for (const [heading, text] of pairs.slice(1)) {
      add(list, "dt", heading);
      add(list, "dd", text);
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
    chosen = found.find((one) => one.own) || found[0] || null;
    canvas.scrollIntoView({ block: "center" });
    if (!chosen) {
      tell([[data.missing]]);
      return redraw();
    }
    if (!found.some((one) => one.layer.shown)) chosen.layer.shown = chosen.layer.tick.checked = true;
    // One pipe's figures would be taken for those of the whole job or segment, so that shows its row.
    const ofRow = [...line.cells].map((one, place) => [table.rows[0].cells[place].textContent, one.textContent]);
    tell(chosen.own && chosen.rows.length === 1 ? figures(chosen) : ofRow);
    frame(boxOf([[chosen.layer, chosen.rows]]), 2.5, Math.min(span / 6, data.metres ? 200 / data.metres : span / 30));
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
  canvas.onclick = (event) => {
    if (travelled > 5) return;
    chosen = pick(event.offsetX, event.offsetY);
    tell(chosen ? figures(chosen) : []);
    redraw();
  };
  canvas.ondblclick = (event) => zoom(2, event.offsetX, event.offsetY);
  canvas.onwheel = (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
    zoom(2 ** -Math.max(-1, Math.min(1, pixels / 250)), event.offsetX, event.offsetY);
  };
  canvas.onkeydown = (event) => {
    const step = { ArrowLeft: [80, 0], ArrowRight: [-80, 0], ArrowUp: [0, 80], ArrowDown: [0, -80] }[event.key];
    if (!step) return;
    event.preventDefault();
    pan(...step);
  };
  const fit = () => frame(whole, 1.1, span / 100);
  byId("zoom-in").onclick = () => zoom(2);
  byId("zoom-out").onclick = () => zoom(0.5);
  byId("zoom-all").onclick = fit;
  for (const line of document.querySelectorAll("tr[data-key]")) {
    line.onclick = () => find(line);
    line.onkeydown = (event) => event.key === "Enter" && find(line);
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
})();
