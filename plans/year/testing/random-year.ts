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
  const away = fc.constantFrom(undefined, 0, 1, 1, 1, 2);
  const done = some(fc.dictionary(service, fc.nat(2)));
  // Around the ends of the first blocks, so that days of leave often meet and straddle.
  const days = fc
    .tuple(fc.constantFrom(-3, 20, 26, 27, 28, 30, 54), fc.constantFrom(0, 1, 6, 9, 30))
    .map(([at, more]) => ({
      leave: true,
      from: addDays("2027-07-01", at),
      to: more ? addDays("2027-07-01", at + more) : undefined,
    }));
  const wanted = fc.oneof(
    fc.record({ block, service }),
    fc.record({ blocks: when.map((blocks) => blocks ?? []), service }),
    fc.record({ blocks: when, services: selector(["a", "b", "c", "hard"]).map((services) => services ?? []) }),
    { arbitrary: days, weight: 2 },
  );
  const stint = fc.record({
    length: fc.integer({ min: 1, max: 3 }),
    startEvery: fc.integer({ min: 1, max: 2 }),
    cutAtEnds: some(fc.boolean()),
    away,
  });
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
      services: fc.tuple(away, stint, stint).map(([away, b, c]) => [
        { id: "a", away },
        { id: "b", tags: ["hard"], ...b },
        { id: "c", tags: ["hard"], ...c },
      ]),
      people: fc.tuple(some(fc.array(block, { maxLength: 1 })), done).map(([breaks, done]) =>
        personIds.map((id, i) => ({
          id,
          tags: i % 2 ? ["senior"] : [],
          breaks: i ? undefined : breaks,
          done: i % 2 ? undefined : done,
        })),
      ),
      rules: numbered("rule", rule, rules),
      requests: numbered("q", merged(fc.record({ person, status }), wanted), 6),
      metrics: merged(selecting, fc.record({ better: fc.constantFrom("low", "high", "even") })).map((metric) => [
        { id: "load", name: "Load", kind: "count", ...metric },
      ]),
      pins: numbered("pin", pin, 1),
    })
    .map((problem): unknown => JSON.parse(JSON.stringify(problem)));
}
