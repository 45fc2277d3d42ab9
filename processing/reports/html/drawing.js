// Draws the report's map on a canvas, from the data that map.py packs. page.py joins it to map.js.
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("map-data").textContent);
const canvas = byId("map"), details = byId("details"), pen = canvas.getContext("2d");
const PIXELS_PER_MM = 96 / 25.4, REACH = 12, HIGHLIGHT = "#ffe066", INK = "#1c2733", MOST_LABELS = 150;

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

// Job numbers first, then street names. Each is written once, where there is room and its line is long enough to see.
function label(to) {
  const taken = [], written = new Set();
  Object.assign(to, { textAlign: "center", textBaseline: "middle", strokeStyle: "#fff", lineWidth: 3, fillStyle: INK });
  for (const [role, font, leastPixels] of [["number", "bold 12px", 0], ["street", "11px", 45]])
    for (const layer of layers.filter((one) => one.shown)) {
      const column = layer.columns.find((one) => one.label === role);
      to.font = `${font} system-ui, sans-serif`;
      for (let row = 0; column && row < layer.classes.length && taken.length < MOST_LABELS; row++) {
        const place = labelPlace(layer, row, leastPixels), text = place && column.texts[row].slice(0, 40);
        if (!text || written.has(role + text)) continue;
        const { x, y } = place, angle = role === "street" ? place.angle : 0, half = to.measureText(text).width / 2 + 3;
        const dx = half * Math.abs(Math.cos(angle)) + 4, dy = half * Math.abs(Math.sin(angle)) + 7;
        const spot = role === "street" ? [x + 16 * Math.sin(angle), y - 16 * Math.cos(angle)] : [x, y + 2];
        if (taken.some(([u, v, du, dv]) => Math.abs(u - spot[0]) < du + dx && Math.abs(v - spot[1]) < dv + dy)) continue;
        taken.push([...spot, dx, dy]);
        written.add(role + text);
        to.save();
        to.translate(...spot);
        to.rotate(angle);
        to.strokeText(text, 0, 0);
        to.fillText(text, 0, 0);
        to.restore();
      }
    }
}

// The middle of a feature's middle stretch, and its slope; null if that is out of sight or the feature is too small.
function labelPlace({ xy, vertices, parts, boxes }, row, leastPixels) {
  const size = Math.hypot(boxes[4 * row + 2] - boxes[4 * row], boxes[4 * row + 3] - boxes[4 * row + 1]);
  if (parts[row] === parts[row + 1] || size * view.scale < leastPixels) return null;
  const part = (parts[row] + parts[row + 1] - 1) >> 1, v = (vertices[part] + vertices[part + 1] - 2) >> 1;
  const x = screenX((xy[2 * v] + xy[2 * v + 2]) / 2), y = screenY((xy[2 * v + 1] + xy[2 * v + 3]) / 2);
  if (!(x > 0 && x < width && y > 0 && y < height)) return null;
  return { x, y, angle: Math.atan((xy[2 * v + 1] - xy[2 * v + 3]) / (xy[2 * v + 2] - xy[2 * v] || 1e-9)) };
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
  label(to);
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
  // A share of the map's width, so that it stays true when the page is printed at another size.
  byId("scale").style.width = `${(((100 * length * metres) / data.metres) * view.scale) / width}%`;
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
