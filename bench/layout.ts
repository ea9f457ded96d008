import { MeasureSpec, View } from '@chromaview/core';
import { LinearLayout } from '@chromaview/widgets';
import Yoga, { Direction, FlexDirection, Gutter, type Node } from 'yoga-layout';
import { takeTurns, wallTime, type BenchOptions, type BenchRow } from './measure.ts';

const ROWS = 1000;
const CELLS = 9;
const CELL_WIDTH = 40;
const CELL_HEIGHT = 24;
const GAP = 4;
/** Of the cell that changes, which has a fixed width. */
const CHANGED_COLUMN = 1;

const isWeighted = (column: number): boolean => column % 3 === 2;

/** The same table in either library. */
interface Table {
  layOut(width: number): void;
  setCellWidth(row: number, width: number): void;
  /** Left, top, width and height, from the table's corner. */
  frameOf(row: number, column: number): number[];
}

function chromaviewTable(): Table {
  const createCell = (_: unknown, column: number): View =>
    new View({
      layoutParams: isWeighted(column)
        ? { width: 0, weight: 1, height: CELL_HEIGHT }
        : { width: CELL_WIDTH, height: CELL_HEIGHT },
    });
  const createRow = (): LinearLayout =>
    new LinearLayout({
      gap: GAP,
      layoutParams: { width: 'match_parent' },
      children: Array.from({ length: CELLS }, createCell),
    });
  const rows = Array.from({ length: ROWS }, createRow);
  const table = new LinearLayout({ orientation: 'vertical', children: rows });
  return {
    layOut(width) {
      table.measure(MeasureSpec.makeMeasureSpec(width, MeasureSpec.EXACTLY), MeasureSpec.UNSPECIFIED);
      table.layout(0, 0, table.measuredWidth, table.measuredHeight);
    },
    setCellWidth(row, width) {
      rows[row].getChildAt(CHANGED_COLUMN).layoutParams = { width, height: CELL_HEIGHT };
    },
    frameOf(row, column) {
      const { left, top, width, height } = rows[row].getChildAt(column);
      return [rows[row].left + left, rows[row].top + top, width, height];
    },
  };
}

function yogaTable(table: Node): Table {
  for (let index = 0; index < ROWS; index++) {
    const row = Yoga.Node.create();
    row.setFlexDirection(FlexDirection.Row);
    row.setGap(Gutter.Column, GAP);
    for (let column = 0; column < CELLS; column++) {
      const cell = Yoga.Node.create();
      cell.setHeight(CELL_HEIGHT);
      if (isWeighted(column)) cell.setFlex(1);
      else cell.setWidth(CELL_WIDTH);
      row.insertChild(cell, column);
    }
    table.insertChild(row, index);
  }
  return {
    layOut: (width) => table.calculateLayout(width, undefined, Direction.LTR),
    setCellWidth: (row, width) => table.getChild(row).getChild(CHANGED_COLUMN).setWidth(width),
    frameOf(row, column) {
      const outer = table.getChild(row).getComputedLayout();
      const { left, top, width, height } = table.getChild(row).getChild(column).getComputedLayout();
      return [outer.left + left, outer.top + top, width, height];
    },
  };
}

/** The two round the shares of weighted cells differently, by a pixel at most. */
function checkAgreement(ours: Table, theirs: Table): void {
  for (let row = 0; row < ROWS; row++) {
    for (let column = 0; column < CELLS; column++) {
      const [got, want] = [ours.frameOf(row, column), theirs.frameOf(row, column)];
      if (got.every((value, index) => Math.abs(value - want[index]) <= 1)) continue;
      throw new Error(
        `Cell ${column} of row ${row} is at ${got.join(', ')}, and in yoga-layout at ${want.join(', ')}.`,
      );
    }
  }
}

export async function run({ quick }: BenchOptions): Promise<BenchRow[]> {
  const yogaRoot = Yoga.Node.create();
  const [ours, theirs] = [chromaviewTable(), yogaTable(yogaRoot)];
  const turns = quick ? { warmUp: 1, turns: 3 } : { warmUp: 50, turns: 200 };

  async function compare(job: string, atLeast: number, step: (table: Table, turn: number) => void): Promise<BenchRow> {
    const contender = (table: Table): (() => number) => {
      let turn = 0;
      return () => wallTime(() => step(table, turn++));
    };
    const medians = await takeTurns({ ours: contender(ours), theirs: contender(theirs) }, turns);
    checkAgreement(ours, theirs);
    return { job, peer: 'yoga-layout', unit: 'ms', ...medians, target: { atLeast } };
  }

  try {
    return [
      // No width comes twice, so that neither side can answer from a cache.
      await compare('lay out 1,000 rows of 9 cells (3 weighted) at a new width', 3, (table, turn) =>
        table.layOut(801 + 5 * turn),
      ),
      await compare('the same after one cell changes', 10, (table, turn) => {
        table.setCellWidth((turn * 37) % ROWS, CELL_WIDTH + 5 + (turn % 20));
        table.layOut(800);
      }),
    ];
  } finally {
    yogaRoot.freeRecursive();
  }
}
