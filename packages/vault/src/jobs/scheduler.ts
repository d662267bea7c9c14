import type { WorkerLease, Ticket } from '../scheduler/job.js';
import { JobScheduler } from '../scheduler/scheduler.js';
import type { JOBS } from './catalog.js';

/** The engine's scheduler, which runs the jobs of the catalog. It takes only their types, so it does not load libav. */
export class Scheduler extends JobScheduler<typeof JOBS> {
  protected submitLeaseEnd(lease: WorkerLease): Ticket {
    return this.submit('leaveSeat', lease.id, { lease });
  }
}
