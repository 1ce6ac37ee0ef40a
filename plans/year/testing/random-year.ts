import fc from "fast-check";
import { addDays } from "../../shared/dates";
import { indexes } from "../../shared/lists";
import { drawOf } from "../../shared/testing/draw";
import { ALL_KINDS } from "../rules";
import { YEAR_FORMAT } from "../schema";

/** Four-week blocks `b0`, `b1` and so on. */
export const blocksOf = (count: number) =>
  indexes(count).map((i) => ({
    id: `b${i}`,
    from: addDays("2027-07-01", i * 28),
    to: addDays("2027-07-01", i * 28 + 27),
  }));

const some = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
const selector = (names: string[]) =>
  some(fc.array(fc.constantFrom(...names, ...names, ...names.map((name) => `!${name}`)), { maxLength: 2 }));
const bounded = (most: number) =>
  fc
    .tuple(some(fc.nat(most - 1)), some(fc.nat(most)))
    .map(([min, more]) => ({ min, max: more === undefined ? undefined : (min ?? 0) + more }));
const merged = (...parts: fc.Arbitrary<object>[]) => fc.tuple(...parts).map((all): object => Object.assign({}, ...all));
const numbered = (prefix: string, item: fc.Arbitrary<object>, maxLength: number) =>
  fc.array(item, { maxLength }).map((items) => items.map((one, i) => ({ id: `${prefix}${i}`, ...one })));

/** Small years that use every part of the format. */
export function randomYear({ people = 3, blocks = 6, rules = 3 } = {}): fc.Arbitrary<unknown> {
  const personIds = indexes(people).map((i) => `p${i}`);
  const blockIds = indexes(blocks).map((i) => `b${i}`);
  const [person, block] = [fc.constantFrom(...personIds), fc.constantFrom(...blockIds)];
  const service = fc.constantFrom("a", "b", "c");
  const [who, when] = [selector([...personIds, "senior"]), selector(blockIds)];
  const selecting = fc.record({ who, blocks: when, services: selector(["a", "b", "c", "hard"]) });
  const rule = fc.noBias(fc.nat()).map((seed) => {
    const draw = drawOf(seed, {
      people: () => ({ ids: personIds, others: ["senior"] }),
      blocks: () => ({ ids: blockIds }),
      services: () => ({ ids: ["a", "b", "c"], others: ["hard"] }),
    });
    const except = draw.maybe(35, () => [{ who: draw.names("people"), blocks: draw.names("blocks") }]);
    return { who: draw.names("people"), except, ...draw.one(ALL_KINDS).sample(draw) };
  });
  const stint = fc.record({ length: fc.integer({ min: 1, max: 3 }), startEvery: fc.integer({ min: 1, max: 2 }) });
  const status = fc.constantFrom("open", "open", "open", "open", "granted", "denied");
  const pinned = fc.record({ metric: fc.constantFrom("denied", "load"), who });
  const pin = fc.oneof(
    merged(pinned, bounded(3), fc.record({ of: fc.constantFrom("each", "total") })),
    merged(pinned, fc.record({ of: fc.constantFrom("spread", "imbalance"), max: fc.nat(2) })),
  );

  return fc
    .record({
      format: fc.constant(YEAR_FORMAT),
      tags: fc.constant(["senior"]),
      blocks: fc.constant(blocksOf(blocks)),
      blocksPerMonth: fc.integer({ min: 1, max: 3 }),
      services: fc
        .tuple(stint, stint)
        .map(([b, c]) => [{ id: "a" }, { id: "b", tags: ["hard"], ...b }, { id: "c", tags: ["hard"], ...c }]),
      people: some(fc.array(block, { maxLength: 1 })).map((breaks) =>
        personIds.map((id, i) => ({ id, tags: i % 2 ? ["senior"] : [], breaks: i ? undefined : breaks })),
      ),
      rules: numbered("rule", rule, rules),
      requests: numbered("q", fc.record({ person, block, service, status }), 5),
      metrics: merged(selecting, fc.record({ better: fc.constantFrom("low", "high", "even") })).map((metric) => [
        { id: "load", name: "Load", kind: "count", ...metric },
      ]),
      pins: numbered("pin", pin, 1),
    })
    .map((problem): unknown => JSON.parse(JSON.stringify(problem)));
}
