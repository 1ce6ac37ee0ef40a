import type { Selector } from "../problem";
import { dateRange } from "../shared/dates";
import type { Faults, Path } from "../shared/faults";
import type { Catalog } from "../shared/names";
import type { RequestPart } from "../shared/parts";
import { allowedIn, daysOfLeave, isGranted } from "./days-of-leave";
import type { Stints } from "./decisions";
import { blocksPhrase, servicesPhrase } from "./phrases";
import { blocksOn, type Schedule } from "./schedule";
import type { YearRequest } from "./schema";
import type { Year } from "./year";

export function resolveRequest(
  request: YearRequest,
  year: Year,
  path: Path,
  faults: Faults,
): RequestPart<Schedule, Stints> {
  checkFields(request, (field, says) => faults.add([...path, field], says));
  const person = year.people.indexOf(request.person, [...path, "person"]);
  const leave = daysOfLeave(year, request);
  if (leave) {
    return {
      id: request.id,
      person: request.person,
      says: `${year.personName(person)} on leave ${dateRange(leave.from, leave.to)}`,
      spots: leave.blocks.map((block) => year.spot(person, block)),
      met: (schedule) => isGranted(year, schedule, leave),
      literal: (stints) => stints.logic.all(allowedIn(year, stints, person, leave.blocks)),
    };
  }

  const { blocks, services } = wantedBy(year, request, path);
  const what = request.service ? year.serviceName(services[0]!) : servicesPhrase(year, request.services);
  const anyTime = !request.block && blocks.length === year.calendar.length;
  const some = blocks.length > 1 ? " at some time" : "";
  const when = request.block ? ` in ${year.blockName(blocks[0]!)}` : some + blocksPhrase(year, request.blocks);
  return {
    id: request.id,
    person: request.person,
    says: `${year.personName(person)} on ${what}${anyTime ? " at any time" : when}`,
    spots: (anyTime ? [undefined] : blocks).flatMap((block) =>
      services.map((service) => year.spot(person, block, service)),
    ),
    met: (schedule) => blocksOn(schedule, person, blocks, services).length > 0,
    literal: ({ logic, tally }) => logic.any(tally([person], blocks, services).vars),
  };
}

/** A request for a service is granted by any one of these services in any one of these blocks. */
export function wantedBy(
  year: Year,
  request: Partial<YearRequest>,
  path?: Path,
): { blocks: number[]; services: number[] } {
  const among = (catalog: Catalog, field: string, id?: string, selector?: Selector): number[] =>
    id === undefined
      ? catalog.select(selector, path && [...path, `${field}s`])
      : [catalog.indexOf(id, path && [...path, field])];
  return {
    blocks: among(year.blocks, "block", request.block, request.blocks),
    services: among(year.services, "service", request.service, request.services),
  };
}

function checkFields(request: YearRequest, fault: (field: string, says: string) => void): void {
  const { leave, from, to, blocks, services } = request;
  if (leave) {
    for (const field of ["block", "blocks", "service", "services"] as const)
      if (request[field]) fault(field, "days of leave have dates, and no block or service");
    if (!from) fault("from", "is missing: days of leave need a first date");
    else if (to && to < from) fault("to", `${to} is before its from, ${from}`);
    return;
  }
  if (from ?? to) return fault(from ? "from" : "to", 'only days of leave have dates: add "leave": true');
  for (const field of ["block", "service"] as const) {
    if (request[field] && request[`${field}s`]) fault(`${field}s`, `give ${field} or ${field}s, not both`);
    if (!request[field] && !blocks && !services) fault(field, `is missing. For any ${field}, write "${field}s": []`);
  }
}
