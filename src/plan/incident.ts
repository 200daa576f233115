import { lossDb, validityWarnings } from '../radio/propagation.ts';
import type { Direction } from '../radio/rate.ts';
import type { Warning } from '../text/problems.ts';
import { cellOf, rateAtKbps, uplinkRatesKbps } from './cell.ts';
import { className, type Scenario } from './scenario.ts';

export interface IncidentCheck {
  users: number;
  distanceKm: number;
  classes: {
    id: string;
    name: string | null;
    /** The most that one user alone could send. */
    uplinkRateKbps: number;
    maxUsers: number;
    limitingLink: Direction;
    served: boolean;
  }[];
  warnings: Warning[];
}

/** How many users at one spot an otherwise idle cell can serve, with the budget's margins held. */
export function incident(scenario: Scenario): IncidentCheck {
  const {
    incidentUsers: users,
    incidentDistanceKm: distanceKm,
    incidentUplinkKbps,
    incidentDownlinkKbps,
  } = scenario;
  const warnings: Warning[] = [];
  const classes = scenario.classes.map((entry) => {
    const cell = cellOf(scenario, entry);
    warnings.push(...validityWarnings(cell.propagation, distanceKm, className(entry)));
    const ratesKbps = uplinkRatesKbps(cell, lossDb(cell.propagation, distanceKm));
    // Each user takes the allocation that is fast enough on the fewest blocks, and shares it in time.
    const blocksPerUser = Math.min(
      ...ratesKbps.map((kbps, index) =>
        kbps >= incidentUplinkKbps ? ((index + 1) * incidentUplinkKbps) / kbps : Infinity,
      ),
    );
    const uplinkUsers = Math.floor(cell.carrierBlocks / blocksPerUser + 1e-9);
    const downlinkUsers =
      cell.budget.downlink && incidentDownlinkKbps > 0
        ? Math.floor(rateAtKbps(cell, 'downlink', distanceKm) / incidentDownlinkKbps)
        : Infinity;
    const maxUsers = Math.min(uplinkUsers, downlinkUsers);
    const limitingLink: Direction = downlinkUsers < uplinkUsers ? 'downlink' : 'uplink';
    return {
      id: entry.id,
      name: entry.name,
      uplinkRateKbps: Math.max(...ratesKbps),
      maxUsers,
      limitingLink,
      served: maxUsers >= users,
    };
  });
  return { users, distanceKm, classes, warnings };
}
