import { expect, test } from "vitest";
import { Budget } from "../budget";
import { Random } from "../random";
import { loadSolvers } from "./highs";
import { column, combine, constant, Program } from "./program";

const solvers = await loadSolvers();

/** Market split: small, and far beyond what branch and bound can finish. */
function hardProgram(): Program {
  const random = new Random(1);
  const program = new Program();
  const vars = Array.from({ length: 60 }, () => program.addColumn(0, 1, true));
  for (let row = 0; row < 7; row++) {
    const coefs = vars.map(() => random.below(100));
    const half = Math.floor(coefs.reduce((a, b) => a + b) / 2);
    program.addRow({ vars, coefs, constant: 0 }, half, half);
  }
  return program;
}

test("a limit on effort ends a run as unknown, after the same work each time", () => {
  const run = () =>
    solvers.using(hardProgram(), {}, (solver) => ({
      ...solver.run({ budget: new Budget(100), effort: 3000 }),
      spent: solver.spent,
    }));
  const first = run();
  expect(first.status).toBe("unknown");
  expect(first.spent).toBeGreaterThan(3000);
  expect(run()).toEqual(first);
});

test("a stop is heard from the first moments of a run", () => {
  let asked = 0;
  solvers.using(hardProgram(), {}, (solver) => {
    expect(solver.run({ budget: new Budget(100, () => ++asked > 5) }).status).toBe("unknown");
    expect(solver.spent).toBeLessThan(200);
  });
});

test("a dual ray names the rows that clash, and switching one off mends it", () => {
  const program = new Program();
  const [x, y] = [0, 1].map(() => column(program.addColumn(0, 10, false)));
  program.addRow(y, 1, Infinity);
  program.addRow(combine([x, y]), -Infinity, 4);
  program.addRow(combine([x, y]), 6, Infinity);
  solvers.using(program, { relaxed: true }, (solver) => {
    const budget = new Budget(100);
    expect(solver.run({ budget }).status).toBe("infeasible");
    expect([...solver.dualRay()!].map((multiplier) => multiplier !== 0)).toEqual([false, true, true]);
    solver.setRowBounds(1, -Infinity, Infinity);
    expect(solver.run({ budget }).status).toBe("optimal");
  });
});

test("a program without columns is still judged by its rows", () => {
  const program = new Program();
  program.addRow(constant(0), 1, Infinity);
  expect(solvers.using(program, {}, (solver) => solver.run({ budget: new Budget(100) }).status)).toBe("infeasible");
});
