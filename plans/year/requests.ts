import type { Path } from "../shared/faults";
import type { RequestPart } from "../shared/parts";
import type { Stints } from "./decisions";
import { isOn, type Schedule } from "./schedule";
import type { YearRequest } from "./schema";
import type { Year } from "./year";

export function resolveRequest(request: YearRequest, year: Year, path: Path): RequestPart<Schedule, Stints> {
  const person = year.people.indexOf(request.person, [...path, "person"]);
  const block = year.blocks.indexOf(request.block, [...path, "block"]);
  const service = year.services.indexOf(request.service, [...path, "service"]);
  return {
    id: request.id,
    person: request.person,
    says: `${year.personName(person)} on ${year.serviceName(service)} in ${year.blockName(block)}`,
    spots: [year.spot(person, block, service)],
    met: (schedule) => isOn(schedule, person, block, service),
    literal: ({ logic, covering }) => logic.any(covering(person, block, service)),
  };
}
