// Redraws a Gantt chart for a view, by the rules of GanttPainter.java. Dates are in ticks.

const MOST_ROWS = 64;
const MOST_BOXES = 24000;
const HEIGHT_LEVELS = 12;
const LINE = 12;

const box = (x, y, width, height) => `M${px(x)} ${px(y)}h${px(width)}v${px(height)}H${px(x)}z`;

class GanttPanel {
  constructor(data, group) {
    Object.assign(this, data, { group });
    const size = data.gaps.length;
    this.starts = new Float64Array(size);
    this.ends = new Float64Array(size);
    // The latest end so far in the lane: it ascends even where bars overlap.
    this.reach = new Float64Array(size);
    this.firstBar = [0];
    let bar = 0;
    let end = 0;
    for (const count of data.counts) {
      let reach = 0;
      for (const stop = bar + count; bar < stop; bar++) {
        this.starts[bar] = end + data.gaps[bar];
        end = this.ends[bar] = this.starts[bar] + data.lengths[bar];
        reach = this.reach[bar] = Math.max(reach, end);
      }
      this.firstBar.push(bar);
    }
    this.showLanes(0, data.lanes.length);
  }

  showLanes(first, stop) {
    this.firstLane = first;
    this.stopLane = stop;
    this.lanesPerRow = Math.max(1, Math.ceil((stop - first) / MOST_ROWS));
    this.rows = Math.max(1, Math.ceil((stop - first) / this.lanesPerRow));
    this.pitch = this.height / this.rows;
  }

  /** Narrows the chart to the rows between two heights, where there are too many lanes to label each. */
  selectRows(top, bottom) {
    const crowded = this.lanesPerRow > 1 || this.pitch < LINE;
    if (crowded && bottom > this.top && top < this.top + this.height) {
      this.showLanes(this.laneAt(top), Math.min(this.stopLane, this.laneAt(bottom) + this.lanesPerRow));
    }
  }

  laneAt(y) {
    const row = Math.max(0, Math.min(this.rows - 1, Math.floor((y - this.top) / this.pitch)));
    return this.firstLane + row * this.lanesPerRow;
  }

  /** A range of a lane's bars that holds all those between two dates. */
  barsBetween(lane, from, to) {
    const stop = this.firstBar[lane + 1];
    const first = firstAbove(this.reach, from - 1e-3, this.firstBar[lane], stop);
    return [first, firstAbove(this.starts, to, first, stop)];
  }

  draw(view) {
    this.group.replaceChildren();
    const boxes = [...this.inks, "outline"].map(() => []);
    const cells = Math.floor(Math.min(this.width, MOST_BOXES / this.rows));
    const labelEvery = Math.ceil(LINE / this.pitch);
    if (this.lanesPerRow > 1) {
      const place = { x: this.left - 6, y: this.top - 8, "text-anchor": "end", fill: "#777777" };
      addShape(this.group, "text", place, this.lanesPerRow + " a row");
    }
    for (let row = 0; row < this.rows; row++) {
      const lane = this.firstLane + row * this.lanesPerRow;
      const stopLane = Math.min(this.stopLane, lane + this.lanesPerRow);
      const top = this.top + row * this.pitch + 1;
      const [first, stop] = this.barsBetween(lane, view.from, view.to);
      if (this.lanesPerRow === 1 && stop - first <= cells) {
        this.addBars(boxes, view, first, stop, top);
      } else {
        this.addCells(boxes, this.busyShares(view, lane, stopLane, cells), cells, top);
      }
      if (row % labelEvery === 0) {
        this.addLabels(view, lane, stopLane, px(top + this.pitch / 2 + 3));
      }
    }
    boxes.forEach((list, ink) => {
      const style = ink < this.inks.length ? { fill: this.inks[ink] } : { fill: "none", stroke: "#222222", "stroke-width": 1.2 };
      if (list.length > 0) {
        addShape(this.group, "path", { d: list.join(""), ...style });
      }
    });
  }

  addLabels(view, lane, stopLane, y) {
    const name = [...(this.lanes[lane] ?? "")];
    const shown = name.length > 13 ? [...name.slice(0, 6), "…", ...name.slice(-6)] : name;
    addShape(this.group, "text", { x: this.left - 6, y, "text-anchor": "end" }, shown.join(""));
    const until = Math.min(view.to, this.idleUntil);
    if (until > view.from) {
      const shares = this.busyShares({ from: view.from, to: until }, lane, stopLane, 1);
      const busy = shares.reduce((sum, share, ink) => (ink === this.downInk ? sum : sum + share), 0);
      const idle = Math.max(0, Math.round(100 * (1 - busy)));
      addShape(this.group, "text", { x: this.left + this.width + 38, y, "text-anchor": "end" }, idle + "%");
    }
  }

  addBars(boxes, view, first, stop, top) {
    const x = (date) => this.left + this.width * Math.max(0, Math.min(1, (date - view.from) / (view.to - view.from)));
    for (let bar = first; bar < stop; bar++) {
      if (this.ends[bar] >= view.from) {
        const left = x(this.starts[bar]);
        const width = x(this.ends[bar]) - left;
        const shape = box(left, top, width > 4 ? width - 0.6 : Math.max(0.2, width), this.pitch - 2);
        boxes[this.inkOfCategory[this.category[bar]]].push(shape);
        if (width > 2 && this.outlined[bar]) {
          boxes[this.inks.length].push(shape);
        }
      }
    }
  }

  /** By cell, then by ink. */
  busyShares(view, firstLane, stopLane, cells) {
    const inks = this.inks.length;
    const shares = new Float64Array(cells * inks);
    const scale = cells / (view.to - view.from);
    for (let lane = firstLane; lane < stopLane; lane++) {
      const [first, stop] = this.barsBetween(lane, view.from, view.to);
      for (let bar = first; bar < stop; bar++) {
        const from = Math.max(0, (this.starts[bar] - view.from) * scale);
        const to = Math.min(cells, (this.ends[bar] - view.from) * scale);
        const ink = this.inkOfCategory[this.category[bar]];
        for (let cell = Math.floor(from); cell < to; cell++) {
          shares[cell * inks + ink] += (Math.min(to, cell + 1) - Math.max(from, cell)) / (stopLane - firstLane);
        }
      }
    }
    return shares;
  }

  addCells(boxes, shares, cells, top) {
    const inks = this.inks.length;
    const owed = new Float64Array(inks);
    let run = { start: 0, ink: 0, level: 0 };
    for (let cell = 0; cell <= cells; cell++) {
      let busy = 0;
      let best = -1;
      for (let ink = 0; ink < inks && cell < cells; ink++) {
        const share = shares[cell * inks + ink];
        busy += share;
        owed[ink] += share;
        best = share > 0 && (best < 0 || owed[ink] > owed[best]) ? ink : best;
      }
      const ink = Math.max(0, best);
      const level = busy === 0 ? 0 : Math.max(1, Math.round(Math.min(1, busy) * HEIGHT_LEVELS));
      owed[ink] -= busy;
      if (ink !== run.ink || level !== run.level) {
        if (run.level > 0) {
          const left = px(this.left + (run.start * this.width) / cells);
          const right = this.left + (cell * this.width) / cells;
          const height = ((this.pitch - 2) * run.level) / HEIGHT_LEVELS;
          boxes[run.ink].push(box(left, top + this.pitch - 2, right - left, -height));
        }
        run = { start: cell, ink, level };
      }
    }
  }

  /** The name and the lines that describe the bar nearest to a date, if one is within the slack. */
  describe(date, slack, y, formatTicks) {
    let nearest;
    const firstLane = this.laneAt(y);
    for (let lane = firstLane; lane < Math.min(this.stopLane, firstLane + this.lanesPerRow); lane++) {
      const [first, stop] = this.barsBetween(lane, date - slack, date + slack);
      for (let bar = first; bar < stop; bar++) {
        const distance = Math.max(0, this.starts[bar] - date, date - this.ends[bar]);
        if (distance <= slack && (!nearest || distance < nearest.distance)) {
          nearest = { lane, bar, distance };
        }
      }
    }
    if (!nearest) {
      return undefined;
    }
    const { lane, bar } = nearest;
    const [[, name], ...details] = this.details.map(({ label, isDuration, values, texts }) => [
      label,
      isDuration ? formatTicks(values[bar], 4) : (texts[values[bar]] ?? String(values[bar])),
    ]);
    const category = this.categories[this.category[bar]];
    const lines = [
      ["Kind", category === name ? "" : category],
      ["Where", this.lanes.length > 1 ? this.lanes[lane] : ""],
      ["Start", formatTicks(this.starts[bar], 7)],
      ["Duration", formatTicks(this.lengths[bar], 4)],
      ...(this.inkOfCategory[this.category[bar]] === this.downInk ? [] : details),
    ];
    return { name, lines: lines.filter(([, value]) => value !== "") };
  }
}
